(* KPS: the regret is at most B = 3/4 = 0.75. *)
(* constructor: strong *)
(* step: i1, j1 = max_payoff(R) *)
(* step: i2, j2 = max_payoff(C) *)
(* mixes: i1, i2 with j1, j2 *)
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

Definition B : R := 3/4.
Ltac same := cbv [B]; field; lra.
Ltac expand := cbv [B]; ring.

Theorem bound :
  forall fR_i1_j1 fR_i1_j2 fR_i2_j1 fR_i2_j2 fC_i1_j1 fC_i1_j2 fC_i2_j1 fC_i2_j2 bestR_j1 bestR_j2
    bestC_i1 bestC_i2 : R,
  let R_i1_j1 := bestR_j1 - fR_i1_j1 in
  let R_i1_j2 := bestR_j2 - fR_i1_j2 in
  let R_i2_j1 := bestR_j1 - fR_i2_j1 in
  let R_i2_j2 := bestR_j2 - fR_i2_j2 in
  let C_i1_j1 := bestC_i1 - fC_i1_j1 in
  let C_i1_j2 := bestC_i1 - fC_i1_j2 in
  let C_i2_j1 := bestC_i2 - fC_i2_j1 in
  let C_i2_j2 := bestC_i2 - fC_i2_j2 in
  0 <= fR_i1_j1 <= 1 ->
  0 <= fR_i1_j2 <= 1 ->
  0 <= fR_i2_j1 <= 1 ->
  0 <= fR_i2_j2 <= 1 ->
  0 <= fC_i1_j1 <= 1 ->
  0 <= fC_i1_j2 <= 1 ->
  0 <= fC_i2_j1 <= 1 ->
  0 <= fC_i2_j2 <= 1 ->
  0 <= bestR_j1 <= 1 ->
  0 <= bestR_j2 <= 1 ->
  0 <= bestC_i1 <= 1 ->
  0 <= bestC_i2 <= 1 ->
  R_i1_j1 >= 0 ->
  R_i1_j2 >= 0 ->
  R_i2_j1 >= 0 ->
  R_i2_j2 >= 0 ->
  C_i1_j1 >= 0 ->
  C_i1_j2 >= 0 ->
  C_i2_j1 >= 0 ->
  C_i2_j2 >= 0 ->
  R_i1_j2 <= R_i1_j1 ->
  R_i2_j1 <= R_i1_j1 ->
  R_i2_j2 <= R_i1_j1 ->
  0 >= fR_i1_j1 (* R(best, j1) <= R(i1, j1) *) ->
  bestR_j1 >= bestR_j2 + fR_i1_j1 (* R(best, j2) <= R(i1, j1) *) ->
  C_i1_j1 <= C_i2_j2 ->
  C_i1_j2 <= C_i2_j2 ->
  bestC_i2 >= bestC_i1 + fC_i2_j2 (* C(i1, best) <= C(i2, j2) *) ->
  C_i2_j1 <= C_i2_j2 ->
  0 >= fC_i2_j2 (* C(i2, best) <= C(i2, j2) *) ->
  (exists on_i1 on_i2 on_j1 on_j2,
    0 <= on_i1 /\ 0 <= on_i2 /\ on_i1 + on_i2 = 1 /\
    0 <= on_j1 /\ 0 <= on_j2 /\ on_j1 + on_j2 = 1 /\
    on_i1 * on_j1 * fR_i1_j1 + on_i1 * on_j2 * fR_i1_j2 + on_i2 * on_j1 * fR_i2_j1 + on_i2 * on_j2 * fR_i2_j2 <= B /\
    on_i1 * on_j1 * fC_i1_j1 + on_i1 * on_j2 * fC_i1_j2 + on_i2 * on_j1 * fC_i2_j1 + on_i2 * on_j2 * fC_i2_j2 <= B).
Proof.
  cbv zeta. intros fR_i1_j1 fR_i1_j2 fR_i2_j1 fR_i2_j2 fC_i1_j1 fC_i1_j2 fC_i2_j1 fC_i2_j2 bestR_j1
    bestR_j2 bestC_i1 bestC_i2 [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15]
    [H16 H17] [H18 H19] [H20 H21] [H22 H23] H24 H25 H26 H27 H28 H29 H30 H31 H33 H34 H35 H36 H37 H38
    H39 H40 H41 H43.
  assert (h0 : 0 <= fR_i1_j1) by (apply (from_le 1 H0); same).
  assert (h14 : 0 <= fC_i2_j2) by (apply (from_le 1 H14); same).
  assert (h17 : 0 <= 1 - bestR_j1) by (apply (from_le 1 H17); same).
  assert (h23 : 0 <= 1 - bestC_i2) by (apply (from_le 1 H23); same).
  assert (h25 : 0 <= bestR_j2 - fR_i1_j2) by (apply (from_le 1 (Rge_le _ _ H25)); same).
  assert (h26 : 0 <= bestR_j1 - fR_i2_j1) by (apply (from_le 1 (Rge_le _ _ H26)); same).
  assert (h27 : 0 <= bestR_j2 - fR_i2_j2) by (apply (from_le 1 (Rge_le _ _ H27)); same).
  assert (h28 : 0 <= bestC_i1 - fC_i1_j1) by (apply (from_le 1 (Rge_le _ _ H28)); same).
  assert (h29 : 0 <= bestC_i1 - fC_i1_j2) by (apply (from_le 1 (Rge_le _ _ H29)); same).
  assert (h30 : 0 <= bestC_i2 - fC_i2_j1) by (apply (from_le 1 (Rge_le _ _ H30)); same).
  assert (h36 : 0 <= -fR_i1_j1) by (apply (from_le 1 (Rge_le _ _ H36)); same).
  assert (h37 : 0 <= bestR_j1 - fR_i1_j1 - bestR_j2) by (apply (from_le 1 (Rge_le _ _ H37)); same).
  assert (h40 : 0 <= bestC_i2 - fC_i2_j2 - bestC_i1) by (apply (from_le 1 (Rge_le _ _ H40)); same).
  assert (h43 : 0 <= -fC_i2_j2) by (apply (from_le 1 (Rge_le _ _ H43)); same).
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
  { intros H44.
    assert (h44 : 0 < fR_i1_j1 + fR_i1_j2 + fR_i2_j1 + fR_i2_j2 - 3) by (apply (from_lt 4 H44); same).
    assert (z0 : fR_i1_j1 = 0) by (apply (squeezed (h0) (h36) (whole 1) (whole 1) (Rle_refl 0)); expand).
    apply (leaf_rule (whole 1 *! h44) (
      (weak (whole 3) *? h17 +?
      weak (whole 2) *? h37 +?
      weak (whole 1) *? h27) +?
      (weak (whole 1) *? h26 +?
      weak (whole 1) *? h25 +?
      multiple (1) z0))). expand. }
  { intros H44.
    assert (h44 : 0 < fC_i1_j1 + fC_i1_j2 + fC_i2_j1 + fC_i2_j2 - 3) by (apply (from_lt 4 H44); same).
    assert (z0 : fC_i2_j2 = 0) by (apply (squeezed (h14) (h43) (whole 1) (whole 1) (Rle_refl 0)); expand).
    apply (leaf_rule (whole 1 *! h44) (
      (weak (whole 3) *? h23 +?
      weak (whole 2) *? h40 +?
      weak (whole 1) *? h28) +?
      (weak (whole 1) *? h30 +?
      weak (whole 1) *? h29 +?
      multiple (1) z0))). expand. }
Qed.
