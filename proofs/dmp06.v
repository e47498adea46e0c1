(* DMP06: the regret is at most B = 1/2 = 0.5. *)
(* constructor: simple *)
(* step: i = any_row() *)
(* step: j = best_response(i) *)
(* step: k = best_response(j) *)
(* mixes: i, k with j *)
(* nothing is assumed but payoffs in [0, 1] *)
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

Definition B : R := 1/2.
Ltac same := cbv [B]; field; lra.
Ltac expand := cbv [B]; ring.

Theorem bound :
  forall fR_i_j fR_k_j fC_i_j fC_k_j bestR_j bestC_i bestC_k : R,
  let R_i_j := bestR_j - fR_i_j in
  let R_k_j := bestR_j - fR_k_j in
  let C_i_j := bestC_i - fC_i_j in
  let C_k_j := bestC_k - fC_k_j in
  0 <= fR_i_j <= 1 ->
  0 <= fR_k_j <= 1 ->
  0 <= fC_i_j <= 1 ->
  0 <= fC_k_j <= 1 ->
  0 <= bestR_j <= 1 ->
  0 <= bestC_i <= 1 ->
  0 <= bestC_k <= 1 ->
  R_i_j >= 0 ->
  R_k_j >= 0 ->
  C_i_j >= 0 ->
  C_k_j >= 0 ->
  fC_i_j = 0 ->
  fR_k_j = 0 ->
  edge B fR_i_j fC_i_j fR_k_j fC_k_j.
Proof.
  cbv zeta. intros fR_i_j fR_k_j fC_i_j fC_k_j bestR_j bestC_i bestC_k [H0 H1] [H2 H3] [H4 H5] [H6
    H7] [H8 H9] [H10 H11] [H12 H13] H14 H15 H16 H17 H18 H19.
  assert (h9 : 0 <= 1 - bestR_j) by (apply (from_le 1 H9); same).
  assert (h13 : 0 <= 1 - bestC_k) by (apply (from_le 1 H13); same).
  assert (h14 : 0 <= bestR_j - fR_i_j) by (apply (from_le 1 (Rge_le _ _ H14)); same).
  assert (h17 : 0 <= bestC_k - fC_k_j) by (apply (from_le 1 (Rge_le _ _ H17)); same).
  assert (h18 : fC_i_j = 0) by (apply (from_eq 1 H18); same).
  assert (h19 : fR_k_j = 0) by (apply (from_eq 1 H19); same).
  apply (edge_rule B fR_i_j fC_i_j fR_k_j fC_k_j).
  { intro found. exact found. }
  { intros H20 H21.
    assert (h21 : 0 < 2*fR_k_j - 1) by (apply (from_lt 2 H21); same).
    apply (leaf_rule (whole 1 *! h21) (
      weak (whole 1) +?
      multiple (-2) h19)). expand. }
  { intros H20 H21.
    assert (h20 : 0 < 2*fC_i_j - 1) by (apply (from_lt 2 H20); same).
    apply (leaf_rule (whole 1 *! h20) (
      weak (whole 1) +?
      multiple (-2) h18)). expand. }
  { intros H20 H21 H22 H23 H24.
    assert (h20 : 0 < 2*fR_i_j - 1) by (apply (from_lt 2 H20); same).
    assert (h24 : 0 < 2*fR_i_j*fC_k_j + fR_k_j + fC_i_j - fR_i_j - 2*fR_k_j*fC_i_j - fC_k_j) by (apply (from_lt 2 H24); same).
    apply (leaf_rule (whole 1 *! h24) (
      (weak (whole 1) *? h17 *? weak h20 +?
      weak (whole 1) *? h13 *? weak h20 +?
      weak (whole 1) *? h14) +?
      (weak (whole 1) *? h9 +?
      multiple (2*fR_k_j - 1) h18 +?
      multiple (-1) h19))). expand. }
  { intros H20 H21 H22 H23 H24.
    assert (h21 : 0 < 2*fR_k_j - 1) by (apply (from_lt 2 H21); same).
    apply (leaf_rule (whole 1 *! h21) (
      weak (whole 1) +?
      multiple (-2) h19)). expand. }
Qed.
