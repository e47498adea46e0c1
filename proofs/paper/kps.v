(* KPS (stated relations): the regret is at most B = 3/4 = 0.75. *)
(* constructor: strong *)
(* assumed: fR(i1, j1) == 0 *)
(* assumed: fC(i2, j2) == 0 *)
(* mixes: i1, i2 with j1, j2 *)
(* Written by `certmix explain --format coq`. The theorems follow the rules. *)

Require Import List QArith Qabs Qreals Reals Lra Psatz.
Import ListNotations.
Local Open Scope R_scope.

(* The mix with the weight p on the second end has both interpolated regrets at most B. *)
Definition edge (B aR aC bR bC : R) : Prop :=
  exists p, 0 <= p <= 1 /\ (1 - p) * aR + p * bR <= B /\ (1 - p) * aC + p * bC <= B.

Lemma edge_reversed {B aR aC bR bC} : edge B aR aC bR bC -> edge B bR bC aR aC.
Proof. intros (p & ? & ? & ?). exists (1 - p). lra. Qed.

Lemma edge_start {B aR aC} bR bC : edge B aR aC aR aC -> edge B aR aC bR bC.
Proof. intros (p & ? & ? & ?). exists 0. lra. Qed.

Lemma edge_crossing B aR aC bR bC : B < aR -> aC <= B -> bR <= B ->
  (aR - B) * (bC - B) <= (aC - B) * (bR - B) -> edge B aR aC bR bC.
Proof.
  intros. set (p := (aR - B) / (aR - bR)).
  assert (p * (aR - bR) = aR - B) by (unfold p; field; lra).
  exists p. clearbody p. repeat split; nra.
Qed.

(* The edge rule: an edge reaches B, or else one of four cases holds. *)
Lemma edge_rule B aR aC bR bC (G : Prop) :
  (edge B aR aC bR bC -> G) ->
  (B < aR -> B < bR -> G) ->
  (B < aC -> B < bC -> G) ->
  (B < aR -> B < bC -> aC <= B -> bR <= B -> (aC - B) * (bR - B) < (aR - B) * (bC - B) -> G) ->
  (B < aC -> B < bR -> aR <= B -> bC <= B -> (aR - B) * (bC - B) < (aC - B) * (bR - B) -> G) ->
  G.
Proof.
  intros found one two three four.
  destruct (Rle_lt_dec aR B), (Rle_lt_dec aC B), (Rle_lt_dec bR B), (Rle_lt_dec bC B); auto;
    try (apply found; exists 0; lra); try (apply found; exists 1; lra).
  - destruct (Rle_lt_dec ((aC - B) * (bR - B)) ((aR - B) * (bC - B))); auto.
    apply found, edge_reversed, edge_crossing; lra.
  - destruct (Rle_lt_dec ((aR - B) * (bC - B)) ((aC - B) * (bR - B))); auto.
    apply found, edge_crossing; lra.
Qed.

Lemma probe_rule B f g (G : Prop) : (f <= B -> g <= B -> G) -> (B < f -> G) -> (B < g -> G) -> G.
Proof. destruct (Rle_lt_dec f B), (Rle_lt_dec g B); auto. Qed.

Lemma split_rule p (G : Prop) : (0 <= p -> G) -> (p < 0 -> G) -> G.
Proof. destruct (Rle_lt_dec 0 p); auto. Qed.

Lemma leaf_rule {a b} {G : Prop} : 0 < a -> 0 <= b -> a + b = 0 -> G.
Proof. intros. exfalso. lra. Qed.

(* The signs of the terms of a leaf. *)
Lemma whole k : 0 < IZR (Zpos k).
Proof. apply IZR_lt. reflexivity. Qed.
Lemma weak {a} : 0 < a -> 0 <= a.
Proof. lra. Qed.
Lemma zero {a} : a = 0 -> 0 <= a.
Proof. lra. Qed.
Lemma square a : 0 <= a * a.
Proof. nra. Qed.
Lemma multiple {a} b : a = 0 -> 0 <= b * a.
Proof. nra. Qed.
Lemma squeezed {p q a b z} : 0 <= p -> 0 <= q -> 0 < a -> 0 < b -> 0 <= z ->
  a * p + b * q + z = 0 -> p = 0.
Proof. nra. Qed.
Notation "a *! b" := (Rmult_lt_0_compat _ _ a b) (at level 40, left associativity).
Notation "a *? b" := (Rmult_le_pos _ _ a b) (at level 40, left associativity).
Notation "a +? b" := (Rplus_le_le_0_compat _ _ a b) (at level 50, left associativity).

(* A relation, times a positive integer that clears its denominators. *)
Lemma from_le k {a b p} : a <= b -> p = IZR (Zpos k) * (b - a) -> 0 <= p.
Proof. pose proof (whole k). nra. Qed.
Lemma from_lt k {a b p} : a < b -> p = IZR (Zpos k) * (b - a) -> 0 < p.
Proof. pose proof (whole k). nra. Qed.
Lemma from_eq k {a b p} : a = b -> p = IZR (Zpos k) * (a - b) -> p = 0.
Proof. nra. Qed.
Lemma to_lt k {a b p} : 0 < p -> p = IZR (Zpos k) * (b - a) -> a < b.
Proof. pose proof (whole k). nra. Qed.

(* The weights of a mix. *)
Lemma at_most {a b c} : a <= c -> b = a -> b <= c.
Proof. lra. Qed.
Lemma between {p a b} : 0 <= p <= 1 -> 0 <= a -> 0 <= b -> 0 <= (1 - p) * a + p * b.
Proof. nra. Qed.

(* From here on IZR is applied to numerals, so ring need not walk their bits. *)
Ltac numeral t := match t with IZR ?k => k | _ => constr:(InitialRing.NotConstant) end.
Add Ring numerals : RTheory
  (morphism R_rm, constants [numeral], power_tac R_power_theory [Rpow_tac]).

Definition B : R := 3/4.
Ltac same := cbv [B]; field; lra.
Ltac expand := cbv [B]; ring.

Theorem bound :
  forall fR_i1_j1 fR_i1_j2 fR_i2_j1 fR_i2_j2 fC_i1_j1 fC_i1_j2 fC_i2_j1 fC_i2_j2 : R,
  0 <= fR_i1_j1 <= 1 ->
  0 <= fR_i1_j2 <= 1 ->
  0 <= fR_i2_j1 <= 1 ->
  0 <= fR_i2_j2 <= 1 ->
  0 <= fC_i1_j1 <= 1 ->
  0 <= fC_i1_j2 <= 1 ->
  0 <= fC_i2_j1 <= 1 ->
  0 <= fC_i2_j2 <= 1 ->
  fR_i1_j1 = 0 ->
  fC_i2_j2 = 0 ->
  (exists on_i1 on_i2 on_j1 on_j2,
    0 <= on_i1 /\ 0 <= on_i2 /\ on_i1 + on_i2 = 1 /\
    0 <= on_j1 /\ 0 <= on_j2 /\ on_j1 + on_j2 = 1 /\
    on_i1 * on_j1 * fR_i1_j1 + on_i1 * on_j2 * fR_i1_j2 + on_i2 * on_j1 * fR_i2_j1 + on_i2 * on_j2 * fR_i2_j2 <= B /\
    on_i1 * on_j1 * fC_i1_j1 + on_i1 * on_j2 * fC_i1_j2 + on_i2 * on_j1 * fC_i2_j1 + on_i2 * on_j2 * fC_i2_j2 <= B).
Proof.
  cbv zeta. intros fR_i1_j1 fR_i1_j2 fR_i2_j1 fR_i2_j2 fC_i1_j1 fC_i1_j2 fC_i2_j1 fC_i2_j2 [H0 H1]
    [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15] H16 H17.
  assert (h3 : 0 <= 1 - fR_i1_j2) by (apply (from_le 1 H3); same).
  assert (h5 : 0 <= 1 - fR_i2_j1) by (apply (from_le 1 H5); same).
  assert (h7 : 0 <= 1 - fR_i2_j2) by (apply (from_le 1 H7); same).
  assert (h9 : 0 <= 1 - fC_i1_j1) by (apply (from_le 1 H9); same).
  assert (h11 : 0 <= 1 - fC_i1_j2) by (apply (from_le 1 H11); same).
  assert (h13 : 0 <= 1 - fC_i2_j1) by (apply (from_le 1 H13); same).
  assert (h16 : fR_i1_j1 = 0) by (apply (from_eq 1 H16); same).
  assert (h17 : fC_i2_j2 = 0) by (apply (from_eq 1 H17); same).
  apply (probe_rule B ((1/2) * (1/2) * fR_i1_j1 + (1/2) * (1/2) * fR_i1_j2 + (1/2) * (1/2) * fR_i2_j1 + (1/2) * (1/2) * fR_i2_j2) ((1/2) * (1/2) * fC_i1_j1 + (1/2) * (1/2) * fC_i1_j2 + (1/2) * (1/2) * fC_i2_j1 + (1/2) * (1/2) * fC_i2_j2)).
  { intros forR forC.
    exists (1/2), (1/2), (1/2), (1/2).
    split; [apply weak; apply (to_lt 2 (whole 1)); same |].
    split; [apply weak; apply (to_lt 2 (whole 1)); same |].
    split; [same |].
    split; [apply weak; apply (to_lt 2 (whole 1)); same |].
    split; [apply weak; apply (to_lt 2 (whole 1)); same |].
    split; [same |].
    split; [apply (at_most forR); same |].
    apply (at_most forC); same. }
  { intros H18.
    assert (h18 : 0 < fR_i1_j1 + fR_i1_j2 + fR_i2_j1 + fR_i2_j2 - 3) by (apply (from_lt 4 H18); same).
    apply (leaf_rule (whole 1 *! h18) (
      weak (whole 1) *? h7 +?
      weak (whole 1) *? h5 +?
      weak (whole 1) *? h3 +?
      multiple (-1) h16)). expand. }
  { intros H18.
    assert (h18 : 0 < fC_i1_j1 + fC_i1_j2 + fC_i2_j1 + fC_i2_j2 - 3) by (apply (from_lt 4 H18); same).
    apply (leaf_rule (whole 1 *! h18) (
      weak (whole 1) *? h11 +?
      weak (whole 1) *? h13 +?
      weak (whole 1) *? h9 +?
      multiple (-1) h17)). expand. }
Qed.
