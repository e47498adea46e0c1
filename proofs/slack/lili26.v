(* Li and Li, 2026: the regret is at most B = 345939/1000000 = 0.345939. *)
(* constructor: simple *)
(* parameter: delta = 1/100, not 0 as in the text *)
(* variable: rho in [0, 1] *)
(* variable: omega in [0, 1] *)
(* variable: omega2 in [0, 1] *)
(* variable: omega3 in [0, 1] *)
(* variable: omega4 in [0, 1] *)
(* step: xs, ys, w, z = stationary_point(), with rho *)
(* step: y1, d1 = least_regret_reply(w), with omega *)
(* step: x1, e1 = least_regret_reply(z), with omega2 *)
(* step: y2, d2 = least_regret_reply(d1), with omega3 *)
(* step: x2, e2 = least_regret_reply(e1), with omega4 *)
(* mixes: xs, w with ys, z; w with y1; x1 with z; d1 with y2; x2 with e1 *)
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

Definition B : R := 345939/1000000.
Ltac same := cbv [B]; field; lra.
Ltac expand := cbv [B]; ring.

Theorem bound :
  forall fR_xs_ys fR_xs_z fR_xs_y1 fR_xs_e1 fR_xs_y2 fR_xs_e2 fR_w_ys fR_w_z fR_w_y1 fR_w_e1 fR_w_y2
    fR_w_e2 fR_d1_ys fR_d1_z fR_d1_y1 fR_d1_e1 fR_d1_y2 fR_d1_e2 fR_x1_ys fR_x1_z fR_x1_y1 fR_x1_e1
    fR_x1_y2 fR_x1_e2 fR_d2_ys fR_d2_z fR_d2_y1 fR_d2_e1 fR_d2_y2 fR_d2_e2 fR_x2_ys fR_x2_z fR_x2_y1
    fR_x2_e1 fR_x2_y2 fR_x2_e2 fC_xs_ys fC_xs_z fC_xs_y1 fC_xs_e1 fC_xs_y2 fC_xs_e2 fC_w_ys fC_w_z
    fC_w_y1 fC_w_e1 fC_w_y2 fC_w_e2 fC_d1_ys fC_d1_z fC_d1_y1 fC_d1_e1 fC_d1_y2 fC_d1_e2 fC_x1_ys
    fC_x1_z fC_x1_y1 fC_x1_e1 fC_x1_y2 fC_x1_e2 fC_d2_ys fC_d2_z fC_d2_y1 fC_d2_e1 fC_d2_y2 fC_d2_e2
    fC_x2_ys fC_x2_z fC_x2_y1 fC_x2_e1 fC_x2_y2 fC_x2_e2 bestR_ys bestR_z bestR_y1 bestR_e1 bestR_y2
    bestR_e2 bestC_xs bestC_w bestC_d1 bestC_x1 bestC_d2 bestC_x2 rho omega omega2 omega3 omega4 :
    R,
  let R_xs_ys := bestR_ys - fR_xs_ys in
  let R_xs_z := bestR_z - fR_xs_z in
  let R_xs_y1 := bestR_y1 - fR_xs_y1 in
  let R_xs_e1 := bestR_e1 - fR_xs_e1 in
  let R_xs_y2 := bestR_y2 - fR_xs_y2 in
  let R_xs_e2 := bestR_e2 - fR_xs_e2 in
  let R_w_ys := bestR_ys - fR_w_ys in
  let R_w_z := bestR_z - fR_w_z in
  let R_w_y1 := bestR_y1 - fR_w_y1 in
  let R_w_e1 := bestR_e1 - fR_w_e1 in
  let R_w_y2 := bestR_y2 - fR_w_y2 in
  let R_w_e2 := bestR_e2 - fR_w_e2 in
  let R_d1_ys := bestR_ys - fR_d1_ys in
  let R_d1_z := bestR_z - fR_d1_z in
  let R_d1_y1 := bestR_y1 - fR_d1_y1 in
  let R_d1_e1 := bestR_e1 - fR_d1_e1 in
  let R_d1_y2 := bestR_y2 - fR_d1_y2 in
  let R_d1_e2 := bestR_e2 - fR_d1_e2 in
  let R_x1_ys := bestR_ys - fR_x1_ys in
  let R_x1_z := bestR_z - fR_x1_z in
  let R_x1_y1 := bestR_y1 - fR_x1_y1 in
  let R_x1_e1 := bestR_e1 - fR_x1_e1 in
  let R_x1_y2 := bestR_y2 - fR_x1_y2 in
  let R_x1_e2 := bestR_e2 - fR_x1_e2 in
  let R_d2_ys := bestR_ys - fR_d2_ys in
  let R_d2_z := bestR_z - fR_d2_z in
  let R_d2_y1 := bestR_y1 - fR_d2_y1 in
  let R_d2_e1 := bestR_e1 - fR_d2_e1 in
  let R_d2_y2 := bestR_y2 - fR_d2_y2 in
  let R_d2_e2 := bestR_e2 - fR_d2_e2 in
  let R_x2_ys := bestR_ys - fR_x2_ys in
  let R_x2_z := bestR_z - fR_x2_z in
  let R_x2_y1 := bestR_y1 - fR_x2_y1 in
  let R_x2_e1 := bestR_e1 - fR_x2_e1 in
  let R_x2_y2 := bestR_y2 - fR_x2_y2 in
  let R_x2_e2 := bestR_e2 - fR_x2_e2 in
  let C_xs_ys := bestC_xs - fC_xs_ys in
  let C_xs_z := bestC_xs - fC_xs_z in
  let C_xs_y1 := bestC_xs - fC_xs_y1 in
  let C_xs_e1 := bestC_xs - fC_xs_e1 in
  let C_xs_y2 := bestC_xs - fC_xs_y2 in
  let C_xs_e2 := bestC_xs - fC_xs_e2 in
  let C_w_ys := bestC_w - fC_w_ys in
  let C_w_z := bestC_w - fC_w_z in
  let C_w_y1 := bestC_w - fC_w_y1 in
  let C_w_e1 := bestC_w - fC_w_e1 in
  let C_w_y2 := bestC_w - fC_w_y2 in
  let C_w_e2 := bestC_w - fC_w_e2 in
  let C_d1_ys := bestC_d1 - fC_d1_ys in
  let C_d1_z := bestC_d1 - fC_d1_z in
  let C_d1_y1 := bestC_d1 - fC_d1_y1 in
  let C_d1_e1 := bestC_d1 - fC_d1_e1 in
  let C_d1_y2 := bestC_d1 - fC_d1_y2 in
  let C_d1_e2 := bestC_d1 - fC_d1_e2 in
  let C_x1_ys := bestC_x1 - fC_x1_ys in
  let C_x1_z := bestC_x1 - fC_x1_z in
  let C_x1_y1 := bestC_x1 - fC_x1_y1 in
  let C_x1_e1 := bestC_x1 - fC_x1_e1 in
  let C_x1_y2 := bestC_x1 - fC_x1_y2 in
  let C_x1_e2 := bestC_x1 - fC_x1_e2 in
  let C_d2_ys := bestC_d2 - fC_d2_ys in
  let C_d2_z := bestC_d2 - fC_d2_z in
  let C_d2_y1 := bestC_d2 - fC_d2_y1 in
  let C_d2_e1 := bestC_d2 - fC_d2_e1 in
  let C_d2_y2 := bestC_d2 - fC_d2_y2 in
  let C_d2_e2 := bestC_d2 - fC_d2_e2 in
  let C_x2_ys := bestC_x2 - fC_x2_ys in
  let C_x2_z := bestC_x2 - fC_x2_z in
  let C_x2_y1 := bestC_x2 - fC_x2_y1 in
  let C_x2_e1 := bestC_x2 - fC_x2_e1 in
  let C_x2_y2 := bestC_x2 - fC_x2_y2 in
  let C_x2_e2 := bestC_x2 - fC_x2_e2 in
  let delta := 1/100 in
  0 <= fR_xs_ys <= 1 ->
  0 <= fR_xs_z <= 1 ->
  0 <= fR_xs_y1 <= 1 ->
  0 <= fR_xs_e1 <= 1 ->
  0 <= fR_xs_y2 <= 1 ->
  0 <= fR_xs_e2 <= 1 ->
  0 <= fR_w_ys <= 1 ->
  0 <= fR_w_z <= 1 ->
  0 <= fR_w_y1 <= 1 ->
  0 <= fR_w_e1 <= 1 ->
  0 <= fR_w_y2 <= 1 ->
  0 <= fR_w_e2 <= 1 ->
  0 <= fR_d1_ys <= 1 ->
  0 <= fR_d1_z <= 1 ->
  0 <= fR_d1_y1 <= 1 ->
  0 <= fR_d1_e1 <= 1 ->
  0 <= fR_d1_y2 <= 1 ->
  0 <= fR_d1_e2 <= 1 ->
  0 <= fR_x1_ys <= 1 ->
  0 <= fR_x1_z <= 1 ->
  0 <= fR_x1_y1 <= 1 ->
  0 <= fR_x1_e1 <= 1 ->
  0 <= fR_x1_y2 <= 1 ->
  0 <= fR_x1_e2 <= 1 ->
  0 <= fR_d2_ys <= 1 ->
  0 <= fR_d2_z <= 1 ->
  0 <= fR_d2_y1 <= 1 ->
  0 <= fR_d2_e1 <= 1 ->
  0 <= fR_d2_y2 <= 1 ->
  0 <= fR_d2_e2 <= 1 ->
  0 <= fR_x2_ys <= 1 ->
  0 <= fR_x2_z <= 1 ->
  0 <= fR_x2_y1 <= 1 ->
  0 <= fR_x2_e1 <= 1 ->
  0 <= fR_x2_y2 <= 1 ->
  0 <= fR_x2_e2 <= 1 ->
  0 <= fC_xs_ys <= 1 ->
  0 <= fC_xs_z <= 1 ->
  0 <= fC_xs_y1 <= 1 ->
  0 <= fC_xs_e1 <= 1 ->
  0 <= fC_xs_y2 <= 1 ->
  0 <= fC_xs_e2 <= 1 ->
  0 <= fC_w_ys <= 1 ->
  0 <= fC_w_z <= 1 ->
  0 <= fC_w_y1 <= 1 ->
  0 <= fC_w_e1 <= 1 ->
  0 <= fC_w_y2 <= 1 ->
  0 <= fC_w_e2 <= 1 ->
  0 <= fC_d1_ys <= 1 ->
  0 <= fC_d1_z <= 1 ->
  0 <= fC_d1_y1 <= 1 ->
  0 <= fC_d1_e1 <= 1 ->
  0 <= fC_d1_y2 <= 1 ->
  0 <= fC_d1_e2 <= 1 ->
  0 <= fC_x1_ys <= 1 ->
  0 <= fC_x1_z <= 1 ->
  0 <= fC_x1_y1 <= 1 ->
  0 <= fC_x1_e1 <= 1 ->
  0 <= fC_x1_y2 <= 1 ->
  0 <= fC_x1_e2 <= 1 ->
  0 <= fC_d2_ys <= 1 ->
  0 <= fC_d2_z <= 1 ->
  0 <= fC_d2_y1 <= 1 ->
  0 <= fC_d2_e1 <= 1 ->
  0 <= fC_d2_y2 <= 1 ->
  0 <= fC_d2_e2 <= 1 ->
  0 <= fC_x2_ys <= 1 ->
  0 <= fC_x2_z <= 1 ->
  0 <= fC_x2_y1 <= 1 ->
  0 <= fC_x2_e1 <= 1 ->
  0 <= fC_x2_y2 <= 1 ->
  0 <= fC_x2_e2 <= 1 ->
  0 <= bestR_ys <= 1 ->
  0 <= bestR_z <= 1 ->
  0 <= bestR_y1 <= 1 ->
  0 <= bestR_e1 <= 1 ->
  0 <= bestR_y2 <= 1 ->
  0 <= bestR_e2 <= 1 ->
  0 <= bestC_xs <= 1 ->
  0 <= bestC_w <= 1 ->
  0 <= bestC_d1 <= 1 ->
  0 <= bestC_x1 <= 1 ->
  0 <= bestC_d2 <= 1 ->
  0 <= bestC_x2 <= 1 ->
  0 <= rho <= 1 ->
  0 <= omega <= 1 ->
  0 <= omega2 <= 1 ->
  0 <= omega3 <= 1 ->
  0 <= omega4 <= 1 ->
  R_xs_ys >= 0 ->
  R_xs_z >= 0 ->
  R_xs_y1 >= 0 ->
  R_xs_e1 >= 0 ->
  R_xs_y2 >= 0 ->
  R_xs_e2 >= 0 ->
  R_w_ys >= 0 ->
  R_w_z >= 0 ->
  R_w_y1 >= 0 ->
  R_w_e1 >= 0 ->
  R_w_y2 >= 0 ->
  R_w_e2 >= 0 ->
  R_d1_ys >= 0 ->
  R_d1_z >= 0 ->
  R_d1_y1 >= 0 ->
  R_d1_e1 >= 0 ->
  R_d1_y2 >= 0 ->
  R_d1_e2 >= 0 ->
  R_x1_ys >= 0 ->
  R_x1_z >= 0 ->
  R_x1_y1 >= 0 ->
  R_x1_e1 >= 0 ->
  R_x1_y2 >= 0 ->
  R_x1_e2 >= 0 ->
  R_d2_ys >= 0 ->
  R_d2_z >= 0 ->
  R_d2_y1 >= 0 ->
  R_d2_e1 >= 0 ->
  R_d2_y2 >= 0 ->
  R_d2_e2 >= 0 ->
  R_x2_ys >= 0 ->
  R_x2_z >= 0 ->
  R_x2_y1 >= 0 ->
  R_x2_e1 >= 0 ->
  R_x2_y2 >= 0 ->
  R_x2_e2 >= 0 ->
  C_xs_ys >= 0 ->
  C_xs_z >= 0 ->
  C_xs_y1 >= 0 ->
  C_xs_e1 >= 0 ->
  C_xs_y2 >= 0 ->
  C_xs_e2 >= 0 ->
  C_w_ys >= 0 ->
  C_w_z >= 0 ->
  C_w_y1 >= 0 ->
  C_w_e1 >= 0 ->
  C_w_y2 >= 0 ->
  C_w_e2 >= 0 ->
  C_d1_ys >= 0 ->
  C_d1_z >= 0 ->
  C_d1_y1 >= 0 ->
  C_d1_e1 >= 0 ->
  C_d1_y2 >= 0 ->
  C_d1_e2 >= 0 ->
  C_x1_ys >= 0 ->
  C_x1_z >= 0 ->
  C_x1_y1 >= 0 ->
  C_x1_e1 >= 0 ->
  C_x1_y2 >= 0 ->
  C_x1_e2 >= 0 ->
  C_d2_ys >= 0 ->
  C_d2_z >= 0 ->
  C_d2_y1 >= 0 ->
  C_d2_e1 >= 0 ->
  C_d2_y2 >= 0 ->
  C_d2_e2 >= 0 ->
  C_x2_ys >= 0 ->
  C_x2_z >= 0 ->
  C_x2_y1 >= 0 ->
  C_x2_e1 >= 0 ->
  C_x2_y2 >= 0 ->
  C_x2_e2 >= 0 ->
  fR_xs_ys = fC_xs_ys ->
  fR_w_ys <= delta ->
  fC_xs_z <= delta ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_xs_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_xs_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_z + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y1 - R_xs_ys - R_xs_y1 + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_y1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e1 - R_xs_ys - R_xs_e1 + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_e1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y2 - R_xs_ys - R_xs_y2 + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_y2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e2 - R_xs_ys - R_xs_e2 + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_e2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_w_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_w_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_z + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y1 - R_w_ys - R_xs_y1 + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_y1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e1 - R_w_ys - R_xs_e1 + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_e1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y2 - R_w_ys - R_xs_y2 + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_y2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e2 - R_w_ys - R_xs_e2 + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_e2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_d1_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_d1_z - C_d1_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_d1_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_d1_z - C_d1_ys - C_xs_z + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y1 - R_d1_ys - R_xs_y1 + R_xs_ys) + (1 - rho) * (C_d1_z - C_d1_ys - C_xs_y1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e1 - R_d1_ys - R_xs_e1 + R_xs_ys) + (1 - rho) * (C_d1_z - C_d1_ys - C_xs_e1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y2 - R_d1_ys - R_xs_y2 + R_xs_ys) + (1 - rho) * (C_d1_z - C_d1_ys - C_xs_y2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e2 - R_d1_ys - R_xs_e2 + R_xs_ys) + (1 - rho) * (C_d1_z - C_d1_ys - C_xs_e2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_x1_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_x1_z - C_x1_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_x1_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_x1_z - C_x1_ys - C_xs_z + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y1 - R_x1_ys - R_xs_y1 + R_xs_ys) + (1 - rho) * (C_x1_z - C_x1_ys - C_xs_y1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e1 - R_x1_ys - R_xs_e1 + R_xs_ys) + (1 - rho) * (C_x1_z - C_x1_ys - C_xs_e1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y2 - R_x1_ys - R_xs_y2 + R_xs_ys) + (1 - rho) * (C_x1_z - C_x1_ys - C_xs_y2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e2 - R_x1_ys - R_xs_e2 + R_xs_ys) + (1 - rho) * (C_x1_z - C_x1_ys - C_xs_e2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_d2_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_d2_z - C_d2_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_d2_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_d2_z - C_d2_ys - C_xs_z + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y1 - R_d2_ys - R_xs_y1 + R_xs_ys) + (1 - rho) * (C_d2_z - C_d2_ys - C_xs_y1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e1 - R_d2_ys - R_xs_e1 + R_xs_ys) + (1 - rho) * (C_d2_z - C_d2_ys - C_xs_e1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y2 - R_d2_ys - R_xs_y2 + R_xs_ys) + (1 - rho) * (C_d2_z - C_d2_ys - C_xs_y2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e2 - R_d2_ys - R_xs_e2 + R_xs_ys) + (1 - rho) * (C_d2_z - C_d2_ys - C_xs_e2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_x2_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_x2_z - C_x2_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_x2_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_x2_z - C_x2_ys - C_xs_z + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y1 - R_x2_ys - R_xs_y1 + R_xs_ys) + (1 - rho) * (C_x2_z - C_x2_ys - C_xs_y1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e1 - R_x2_ys - R_xs_e1 + R_xs_ys) + (1 - rho) * (C_x2_z - C_x2_ys - C_xs_e1 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_y2 - R_x2_ys - R_xs_y2 + R_xs_ys) + (1 - rho) * (C_x2_z - C_x2_ys - C_xs_y2 + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_e2 - R_x2_ys - R_xs_e2 + R_xs_ys) + (1 - rho) * (C_x2_z - C_x2_ys - C_xs_e2 + C_xs_ys) ->
  fR_d1_y1 = 0 ->
  omega * (R_d1_ys - R_w_ys) + (1 - omega) * fC_w_ys >= fR_w_y1 ->
  omega * (R_d1_z - R_w_z) + (1 - omega) * fC_w_z >= fR_w_y1 ->
  omega * (R_d1_y1 - R_w_y1) + (1 - omega) * fC_w_y1 >= fR_w_y1 ->
  omega * (R_d1_e1 - R_w_e1) + (1 - omega) * fC_w_e1 >= fR_w_y1 ->
  omega * (R_d1_y2 - R_w_y2) + (1 - omega) * fC_w_y2 >= fR_w_y1 ->
  omega * (R_d1_e2 - R_w_e2) + (1 - omega) * fC_w_e2 >= fR_w_y1 ->
  omega * (R_d1_ys - R_w_ys) + (1 - omega) * fC_w_ys >= fC_w_y1 ->
  omega * (R_d1_z - R_w_z) + (1 - omega) * fC_w_z >= fC_w_y1 ->
  omega * (R_d1_y1 - R_w_y1) + (1 - omega) * fC_w_y1 >= fC_w_y1 ->
  omega * (R_d1_e1 - R_w_e1) + (1 - omega) * fC_w_e1 >= fC_w_y1 ->
  omega * (R_d1_y2 - R_w_y2) + (1 - omega) * fC_w_y2 >= fC_w_y1 ->
  omega * (R_d1_e2 - R_w_e2) + (1 - omega) * fC_w_e2 >= fC_w_y1 ->
  fC_x1_e1 = 0 ->
  omega2 * (C_xs_e1 - C_xs_z) + (1 - omega2) * fR_xs_z >= fR_x1_z ->
  omega2 * (C_w_e1 - C_w_z) + (1 - omega2) * fR_w_z >= fR_x1_z ->
  omega2 * (C_d1_e1 - C_d1_z) + (1 - omega2) * fR_d1_z >= fR_x1_z ->
  omega2 * (C_x1_e1 - C_x1_z) + (1 - omega2) * fR_x1_z >= fR_x1_z ->
  omega2 * (C_d2_e1 - C_d2_z) + (1 - omega2) * fR_d2_z >= fR_x1_z ->
  omega2 * (C_x2_e1 - C_x2_z) + (1 - omega2) * fR_x2_z >= fR_x1_z ->
  omega2 * (C_xs_e1 - C_xs_z) + (1 - omega2) * fR_xs_z >= fC_x1_z ->
  omega2 * (C_w_e1 - C_w_z) + (1 - omega2) * fR_w_z >= fC_x1_z ->
  omega2 * (C_d1_e1 - C_d1_z) + (1 - omega2) * fR_d1_z >= fC_x1_z ->
  omega2 * (C_x1_e1 - C_x1_z) + (1 - omega2) * fR_x1_z >= fC_x1_z ->
  omega2 * (C_d2_e1 - C_d2_z) + (1 - omega2) * fR_d2_z >= fC_x1_z ->
  omega2 * (C_x2_e1 - C_x2_z) + (1 - omega2) * fR_x2_z >= fC_x1_z ->
  fR_d2_y2 = 0 ->
  omega3 * (R_d2_ys - R_d1_ys) + (1 - omega3) * fC_d1_ys >= fR_d1_y2 ->
  omega3 * (R_d2_z - R_d1_z) + (1 - omega3) * fC_d1_z >= fR_d1_y2 ->
  omega3 * (R_d2_y1 - R_d1_y1) + (1 - omega3) * fC_d1_y1 >= fR_d1_y2 ->
  omega3 * (R_d2_e1 - R_d1_e1) + (1 - omega3) * fC_d1_e1 >= fR_d1_y2 ->
  omega3 * (R_d2_y2 - R_d1_y2) + (1 - omega3) * fC_d1_y2 >= fR_d1_y2 ->
  omega3 * (R_d2_e2 - R_d1_e2) + (1 - omega3) * fC_d1_e2 >= fR_d1_y2 ->
  omega3 * (R_d2_ys - R_d1_ys) + (1 - omega3) * fC_d1_ys >= fC_d1_y2 ->
  omega3 * (R_d2_z - R_d1_z) + (1 - omega3) * fC_d1_z >= fC_d1_y2 ->
  omega3 * (R_d2_y1 - R_d1_y1) + (1 - omega3) * fC_d1_y1 >= fC_d1_y2 ->
  omega3 * (R_d2_e1 - R_d1_e1) + (1 - omega3) * fC_d1_e1 >= fC_d1_y2 ->
  omega3 * (R_d2_y2 - R_d1_y2) + (1 - omega3) * fC_d1_y2 >= fC_d1_y2 ->
  omega3 * (R_d2_e2 - R_d1_e2) + (1 - omega3) * fC_d1_e2 >= fC_d1_y2 ->
  fC_x2_e2 = 0 ->
  omega4 * (C_xs_e2 - C_xs_e1) + (1 - omega4) * fR_xs_e1 >= fR_x2_e1 ->
  omega4 * (C_w_e2 - C_w_e1) + (1 - omega4) * fR_w_e1 >= fR_x2_e1 ->
  omega4 * (C_d1_e2 - C_d1_e1) + (1 - omega4) * fR_d1_e1 >= fR_x2_e1 ->
  omega4 * (C_x1_e2 - C_x1_e1) + (1 - omega4) * fR_x1_e1 >= fR_x2_e1 ->
  omega4 * (C_d2_e2 - C_d2_e1) + (1 - omega4) * fR_d2_e1 >= fR_x2_e1 ->
  omega4 * (C_x2_e2 - C_x2_e1) + (1 - omega4) * fR_x2_e1 >= fR_x2_e1 ->
  omega4 * (C_xs_e2 - C_xs_e1) + (1 - omega4) * fR_xs_e1 >= fC_x2_e1 ->
  omega4 * (C_w_e2 - C_w_e1) + (1 - omega4) * fR_w_e1 >= fC_x2_e1 ->
  omega4 * (C_d1_e2 - C_d1_e1) + (1 - omega4) * fR_d1_e1 >= fC_x2_e1 ->
  omega4 * (C_x1_e2 - C_x1_e1) + (1 - omega4) * fR_x1_e1 >= fC_x2_e1 ->
  omega4 * (C_d2_e2 - C_d2_e1) + (1 - omega4) * fR_d2_e1 >= fC_x2_e1 ->
  omega4 * (C_x2_e2 - C_x2_e1) + (1 - omega4) * fR_x2_e1 >= fC_x2_e1 ->
  edge B fR_xs_ys fC_xs_ys fR_xs_z fC_xs_z \/
  edge B fR_xs_ys fC_xs_ys fR_w_ys fC_w_ys \/
  edge B fR_xs_z fC_xs_z fR_w_z fC_w_z \/
  edge B fR_w_ys fC_w_ys fR_w_z fC_w_z \/
  edge B fR_w_y1 fC_w_y1 fR_w_y1 fC_w_y1 \/
  edge B fR_x1_z fC_x1_z fR_x1_z fC_x1_z \/
  edge B fR_d1_y2 fC_d1_y2 fR_d1_y2 fC_d1_y2 \/
  edge B fR_x2_e1 fC_x2_e1 fR_x2_e1 fC_x2_e1.
Proof.
  cbv zeta. intros fR_xs_ys fR_xs_z fR_xs_y1 fR_xs_e1 fR_xs_y2 fR_xs_e2 fR_w_ys fR_w_z fR_w_y1
    fR_w_e1 fR_w_y2 fR_w_e2 fR_d1_ys fR_d1_z fR_d1_y1 fR_d1_e1 fR_d1_y2 fR_d1_e2 fR_x1_ys fR_x1_z
    fR_x1_y1 fR_x1_e1 fR_x1_y2 fR_x1_e2 fR_d2_ys fR_d2_z fR_d2_y1 fR_d2_e1 fR_d2_y2 fR_d2_e2
    fR_x2_ys fR_x2_z fR_x2_y1 fR_x2_e1 fR_x2_y2 fR_x2_e2 fC_xs_ys fC_xs_z fC_xs_y1 fC_xs_e1 fC_xs_y2
    fC_xs_e2 fC_w_ys fC_w_z fC_w_y1 fC_w_e1 fC_w_y2 fC_w_e2 fC_d1_ys fC_d1_z fC_d1_y1 fC_d1_e1
    fC_d1_y2 fC_d1_e2 fC_x1_ys fC_x1_z fC_x1_y1 fC_x1_e1 fC_x1_y2 fC_x1_e2 fC_d2_ys fC_d2_z fC_d2_y1
    fC_d2_e1 fC_d2_y2 fC_d2_e2 fC_x2_ys fC_x2_z fC_x2_y1 fC_x2_e1 fC_x2_y2 fC_x2_e2 bestR_ys bestR_z
    bestR_y1 bestR_e1 bestR_y2 bestR_e2 bestC_xs bestC_w bestC_d1 bestC_x1 bestC_d2 bestC_x2 rho
    omega omega2 omega3 omega4 [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15]
    [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29] [H30 H31] [H32 H33] [H34
    H35] [H36 H37] [H38 H39] [H40 H41] [H42 H43] [H44 H45] [H46 H47] [H48 H49] [H50 H51] [H52 H53]
    [H54 H55] [H56 H57] [H58 H59] [H60 H61] [H62 H63] [H64 H65] [H66 H67] [H68 H69] [H70 H71] [H72
    H73] [H74 H75] [H76 H77] [H78 H79] [H80 H81] [H82 H83] [H84 H85] [H86 H87] [H88 H89] [H90 H91]
    [H92 H93] [H94 H95] [H96 H97] [H98 H99] [H100 H101] [H102 H103] [H104 H105] [H106 H107] [H108
    H109] [H110 H111] [H112 H113] [H114 H115] [H116 H117] [H118 H119] [H120 H121] [H122 H123] [H124
    H125] [H126 H127] [H128 H129] [H130 H131] [H132 H133] [H134 H135] [H136 H137] [H138 H139] [H140
    H141] [H142 H143] [H144 H145] [H146 H147] [H148 H149] [H150 H151] [H152 H153] [H154 H155] [H156
    H157] [H158 H159] [H160 H161] [H162 H163] [H164 H165] [H166 H167] [H168 H169] [H170 H171] [H172
    H173] [H174 H175] [H176 H177] H178 H179 H180 H181 H182 H183 H184 H185 H186 H187 H188 H189 H190
    H191 H192 H193 H194 H195 H196 H197 H198 H199 H200 H201 H202 H203 H204 H205 H206 H207 H208 H209
    H210 H211 H212 H213 H214 H215 H216 H217 H218 H219 H220 H221 H222 H223 H224 H225 H226 H227 H228
    H229 H230 H231 H232 H233 H234 H235 H236 H237 H238 H239 H240 H241 H242 H243 H244 H245 H246 H247
    H248 H249 H250 H251 H252 H253 H254 H255 H256 H257 H258 H259 H260 H261 H262 H263 H264 H265 H266
    H267 H268 H269 H270 H271 H272 H273 H274 H275 H276 H277 H278 H279 H280 H281 H282 H283 H284 H285
    H286 H287 H288 H289 H290 H291 H292 H293 H294 H295 H296 H297 H298 H299 H300 H301 H302 H303 H304
    H305 H306 H307 H308 H309 H310 H311 H312 H313 H314 H315 H316 H317 H318 H319 H320 H321 H322 H323
    H324 H325 H326 H327 H328 H329 H330 H331 H332 H333 H334 H335 H336 H337 H338 H339 H340.
  assert (h14 : 0 <= fR_w_z) by (apply (from_le 1 H14); same).
  assert (h86 : 0 <= fC_w_z) by (apply (from_le 1 H86); same).
  assert (h147 : 0 <= 1 - bestR_z) by (apply (from_le 1 H147); same).
  assert (h159 : 0 <= 1 - bestC_w) by (apply (from_le 1 H159); same).
  assert (h168 : 0 <= rho) by (apply (from_le 1 H168); same).
  assert (h169 : 0 <= 1 - rho) by (apply (from_le 1 H169); same).
  assert (h179 : 0 <= bestR_z - fR_xs_z) by (apply (from_le 1 (Rge_le _ _ H179)); same).
  assert (h185 : 0 <= bestR_z - fR_w_z) by (apply (from_le 1 (Rge_le _ _ H185)); same).
  assert (h220 : 0 <= bestC_w - fC_w_ys) by (apply (from_le 1 (Rge_le _ _ H220)); same).
  assert (h221 : 0 <= bestC_w - fC_w_z) by (apply (from_le 1 (Rge_le _ _ H221)); same).
  assert (h250 : fR_xs_ys - fC_xs_ys = 0) by (apply (from_eq 1 H250); same).
  assert (h251 : 0 <= 1 - 100*fR_w_ys) by (apply (from_le 100 H251); same).
  assert (h252 : 0 <= 1 - 100*fC_xs_z) by (apply (from_le 100 H252); same).
  assert (h254 : 0 <= 100*fR_xs_z*rho + 1 - 100*fR_xs_ys - 100*fR_w_z*rho) by (apply (from_le 100 H254); same).
  assert (h259 : 0 <= 100*fC_w_ys + 100*fC_w_z*rho + 1 - 100*fR_xs_ys - 100*fC_w_ys*rho - 100*fC_w_z) by (apply (from_le 100 H259); same).
  apply (edge_rule B fR_xs_ys fC_xs_ys fR_xs_z fC_xs_z).
  { intro found. left. exact found. }
  { intros H341 H342.
    assert (h341 : 0 < 1000000*fR_xs_ys - 345939) by (apply (from_lt 1000000 H341); same).
    apply (edge_rule B fR_xs_z fC_xs_z fR_w_z fC_w_z).
    { intro found. do 2 right. left. exact found. }
    { intros H343 H344.
      assert (h344 : 0 < 1000000*fR_w_z - 345939) by (apply (from_lt 1000000 H344); same).
      apply (edge_rule B fR_w_ys fC_w_ys fR_w_z fC_w_z).
      { intro found. do 3 right. left. exact found. }
      { intros H345 H346.
        assert (h345 : 0 < 1000000*fR_w_ys - 345939) by (apply (from_lt 1000000 H345); same).
        apply (leaf_rule (whole 1 *! h345) (
          weak (whole 10000) *? h251 +?
          weak (whole 335939))). expand. }
      { intros H345 H346.
        assert (h346 : 0 < 1000000*fC_w_z - 345939) by (apply (from_lt 1000000 H346); same).
        apply (leaf_rule (whole 654061 *! h341) (
          ((weak (whole 335939000000) *? h168 *? h179 +?
          weak (whole 335939000000) *? h147 *? h168) +?
          (weak (whole 3359390000) *? h254 +?
          weak (whole 318122) *? h168 *? weak h344 +?
          weak (whole 318122000000) *? h169 *? h220)) +?
          ((weak (whole 318122000000) *? h159 *? h169 +?
          weak (whole 3181220000) *? h259 +?
          weak (whole 318122) *? h169 *? weak h346) +?
          (weak (whole 17817000000) *? h169 *? h185 +?
          weak (whole 17817000000) *? h147 *? h169 +?
          weak (whole 17817) *? weak h344)))). expand. }
      { intros H345 H346 H347 H348 H349.
        assert (h345 : 0 < 1000000*fR_w_ys - 345939) by (apply (from_lt 1000000 H345); same).
        apply (leaf_rule (whole 1 *! h345) (
          weak (whole 10000) *? h251 +?
          weak (whole 335939))). expand. }
      { intros H345 H346 H347 H348 H349.
        assert (h345 : 0 < 1000000*fC_w_ys - 345939) by (apply (from_lt 1000000 H345); same).
        assert (h346 : 0 < 1000000*fR_w_z - 345939) by (apply (from_lt 1000000 H346); same).
        assert (h348 : 0 <= 345939 - 1000000*fC_w_z) by (apply (from_le 1000000 H348); same).
        assert (h349 : 0 < 345939*fR_w_ys + 1000000*fR_w_z*fC_w_ys + 345939*fC_w_z - 1000000*fR_w_ys*fC_w_z - 345939*fR_w_z - 345939*fC_w_ys) by (apply (from_lt 1000000 H349); same).
        apply (split_rule (34247961/100000000 - 654061/1000000*fR_w_z - 335939/1000000*fC_w_z)).
        { intros H350.
          assert (h350 : 0 <= 34247961 - 65406100*fR_w_z - 33593900*fC_w_z) by (apply (from_le 100000000 H350); same).
          apply (split_rule (345939/1000000 - fR_w_z)).
          { intros H351.
            assert (h351 : 0 <= 345939 - 1000000*fR_w_z) by (apply (from_le 1000000 H351); same).
            apply (leaf_rule (whole 1 *! h346) (
              weak (whole 1) *? h351)). expand. }
          { intros H351.
            assert (h351 : 0 < 1000000*fR_w_z - 345939) by (apply (from_lt 1000000 H351); same).
            apply (leaf_rule (whole 100 *! h349) (
              weak (whole 1) *? h350 +?
              weak (whole 1) *? h251 *? h348 +?
              weak (whole 100) *? h220 *? weak h351 +?
              weak (whole 100) *? h159 *? weak h351)). expand. } }
        { intros H350.
          assert (h350 : 0 < 65406100*fR_w_z + 33593900*fC_w_z - 34247961) by (apply (from_lt 100000000 H350); same).
          apply (split_rule (101/100 - fR_xs_ys - fR_w_z)).
          { intros H351.
            assert (h351 : 0 <= 101 - 100*fR_xs_ys - 100*fR_w_z) by (apply (from_le 100 H351); same).
            apply (split_rule (fC_w_z - fC_w_ys)).
            { intros H352.
              assert (h352 : 0 <= fC_w_z - fC_w_ys) by (apply (from_le 1 H352); same).
              apply (leaf_rule (whole 1 *! h345) (
                weak (whole 1000000) *? h352 +?
                weak (whole 1) *? h348)). expand. }
            { intros H352.
              assert (h352 : 0 < fC_w_ys - fC_w_z) by (apply (from_lt 1 H352); same).
              apply (split_rule (rho)).
              { intros H353.
                assert (h353 : 0 <= rho) by (apply (from_le 1 H353); same).
                apply (split_rule (101/100 - fR_xs_ys - fR_w_z)).
                { intros H354.
                  assert (h354 : 0 <= 101 - 100*fR_xs_ys - 100*fR_w_z) by (apply (from_le 100 H354); same).
                  apply (leaf_rule (whole 0x13eda2ff55fc79bbe6e8b55591dbe0 *! h346 *! h350) (
                    ((weak (whole 0x30a7a7dedf5566c126f74b1f2f7712d00) *? weak h350 *? h351 +?
                    weak (whole 0x13edb5f636c81f0cdeec479a97cdc0) *? h348 *? weak h350 +?
                    weak (whole 0x65a1fc60a32aa1f8da84880d477baf5f805a) *? weak h341) +?
                    (weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h254 *? weak h352 +?
                    weak (whole 0x4a18268e204e76f71d00f14ce377b12010d499000) *? h179 *? weak h352 *? h353 +?
                    weak (whole 0x4a18268e204e76f71d00f14ce377b12010d499000) *? h147 *? weak h352 *? h353 +?
                    weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h185 *? h259)) +?
                    ((weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h147 *? h259 +?
                    weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h220 *? h354 +?
                    weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h159 *? h354 +?
                    weak (whole 0x9838bf3f49ebcfda2e5c99f1a0d7300236cc5) *? square (128*fC_w_z - 25)) +?
                    (weak (whole 0x279fb21ef41bc50cd17148da265eb12) *? weak h341 *? h348 +?
                    weak (whole 0xd12db0bbe5eb09411099f3f0183) *? weak h346 *? weak h346 +?
                    weak (whole 0x3861e94f1a6721e2f388bec4849dc7a4000) *? h86 *? h351 +?
                    weak (whole 0x1f45125236ced9e7816afe66355f00) *? weak h350)))). expand. }
                { intros H354.
                  assert (h354 : 0 < 100*fR_xs_ys + 100*fR_w_z - 101) by (apply (from_lt 100 H354); same).
                  apply (leaf_rule (whole 1 *! h354) (
                    (weak (whole 1) *? h254 +?
                    weak (whole 100) *? h179 *? h353) +?
                    (weak (whole 100) *? h147 *? h353 +?
                    weak (whole 100) *? h169 *? h185 +?
                    weak (whole 100) *? h147 *? h169))). expand. } }
              { intros H353.
                assert (h353 : 0 < -rho) by (apply (from_lt 1 H353); same).
                apply (leaf_rule (whole 1 *! h353) (
                  weak (whole 1) *? h168)). expand. } } }
          { intros H351.
            assert (h351 : 0 < 100*fR_xs_ys + 100*fR_w_z - 101) by (apply (from_lt 100 H351); same).
            apply (split_rule (rho)).
            { intros H352.
              assert (h352 : 0 <= rho) by (apply (from_le 1 H352); same).
              apply (leaf_rule (whole 1 *! h351) (
                (weak (whole 1) *? h254 +?
                weak (whole 100) *? h179 *? h352) +?
                (weak (whole 100) *? h147 *? h352 +?
                weak (whole 100) *? h169 *? h185 +?
                weak (whole 100) *? h147 *? h169))). expand. }
            { intros H352.
              assert (h352 : 0 < -rho) by (apply (from_lt 1 H352); same).
              apply (leaf_rule (whole 1 *! h352) (
                weak (whole 1) *? h168)). expand. } } } } }
    { intros H343 H344.
      assert (h343 : 0 < 1000000*fC_xs_z - 345939) by (apply (from_lt 1000000 H343); same).
      apply (leaf_rule (whole 1 *! h343) (
        weak (whole 10000) *? h252 +?
        weak (whole 335939))). expand. }
    { intros H343 H344 H345 H346 H347.
      assert (h343 : 0 < 1000000*fR_xs_z - 345939) by (apply (from_lt 1000000 H343); same).
      assert (h344 : 0 < 1000000*fC_w_z - 345939) by (apply (from_lt 1000000 H344); same).
      assert (h346 : 0 <= 345939 - 1000000*fR_w_z) by (apply (from_le 1000000 H346); same).
      assert (h347 : 0 < 1000000*fR_xs_z*fC_w_z + 345939*fR_w_z + 345939*fC_xs_z - 345939*fR_xs_z - 1000000*fR_w_z*fC_xs_z - 345939*fC_w_z) by (apply (from_lt 1000000 H347); same).
      apply (split_rule (34247961/100000000 - 335939/1000000*fR_w_z - 654061/1000000*fC_w_z)).
      { intros H348.
        assert (h348 : 0 <= 34247961 - 33593900*fR_w_z - 65406100*fC_w_z) by (apply (from_le 100000000 H348); same).
        apply (split_rule (345939/1000000 - fC_w_z)).
        { intros H349.
          assert (h349 : 0 <= 345939 - 1000000*fC_w_z) by (apply (from_le 1000000 H349); same).
          apply (leaf_rule (whole 1 *! h344) (
            weak (whole 1) *? h349)). expand. }
        { intros H349.
          assert (h349 : 0 < 1000000*fC_w_z - 345939) by (apply (from_lt 1000000 H349); same).
          apply (leaf_rule (whole 100 *! h347) (
            weak (whole 1) *? h348 +?
            weak (whole 1) *? h252 *? h346 +?
            weak (whole 100) *? h179 *? weak h349 +?
            weak (whole 100) *? h147 *? weak h349)). expand. } }
      { intros H348.
        assert (h348 : 0 < 33593900*fR_w_z + 65406100*fC_w_z - 34247961) by (apply (from_lt 100000000 H348); same).
        apply (split_rule (101/100 - fR_xs_ys - fC_w_z)).
        { intros H349.
          assert (h349 : 0 <= 101 - 100*fR_xs_ys - 100*fC_w_z) by (apply (from_le 100 H349); same).
          apply (split_rule (fR_w_z - fR_xs_z)).
          { intros H350.
            assert (h350 : 0 <= fR_w_z - fR_xs_z) by (apply (from_le 1 H350); same).
            apply (leaf_rule (whole 1 *! h343) (
              weak (whole 1000000) *? h350 +?
              weak (whole 1) *? h346)). expand. }
          { intros H350.
            assert (h350 : 0 < fR_xs_z - fR_w_z) by (apply (from_lt 1 H350); same).
            apply (split_rule (1 - rho)).
            { intros H351.
              assert (h351 : 0 <= 1 - rho) by (apply (from_le 1 H351); same).
              apply (split_rule (101/100 - fR_xs_ys - fC_w_z)).
              { intros H352.
                assert (h352 : 0 <= 101 - 100*fR_xs_ys - 100*fC_w_z) by (apply (from_le 100 H352); same).
                apply (leaf_rule (whole 0x13eda2ff55fc79bbe6e8b55591dbe0 *! h344 *! h348) (
                  ((weak (whole 0x30a7a7dedf5566c126f74b1f2f7712d00) *? weak h348 *? h349 +?
                  weak (whole 0x13edb5f636c81f0cdeec479a97cdc0) *? h346 *? weak h348 +?
                  weak (whole 0x65a1fc60a32aa1f8da84880d477baf5f805a) *? weak h341) +?
                  (weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h221 *? h254 +?
                  weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h159 *? h254 +?
                  weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h259 *? weak h350 +?
                  weak (whole 0x4a18268e204e76f71d00f14ce377b12010d499000) *? h220 *? weak h350 *? h351)) +?
                  ((weak (whole 0x4a18268e204e76f71d00f14ce377b12010d499000) *? h159 *? weak h350 *? h351 +?
                  weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h179 *? h352 +?
                  weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h147 *? h352 +?
                  weak (whole 0x9838bf3f49ebcfda2e5c99f1a0d7300236cc5) *? square (128*fR_w_z - 25)) +?
                  (weak (whole 0x279fb21ef41bc50cd17148da265eb12) *? weak h341 *? h346 +?
                  weak (whole 0xd12db0bbe5eb09411099f3f0183) *? weak h344 *? weak h344 +?
                  weak (whole 0x3861e94f1a6721e2f388bec4849dc7a4000) *? h14 *? h349 +?
                  weak (whole 0x1f45125236ced9e7816afe66355f00) *? weak h348)))). expand. }
              { intros H352.
                assert (h352 : 0 < 100*fR_xs_ys + 100*fC_w_z - 101) by (apply (from_lt 100 H352); same).
                apply (leaf_rule (whole 1 *! h352) (
                  (weak (whole 100) *? h168 *? h221 +?
                  weak (whole 100) *? h159 *? h168) +?
                  (weak (whole 1) *? h259 +?
                  weak (whole 100) *? h220 *? h351 +?
                  weak (whole 100) *? h159 *? h351))). expand. } }
            { intros H351.
              assert (h351 : 0 < rho - 1) by (apply (from_lt 1 H351); same).
              apply (leaf_rule (whole 1 *! h351) (
                weak (whole 1) *? h169)). expand. } } }
        { intros H349.
          assert (h349 : 0 < 100*fR_xs_ys + 100*fC_w_z - 101) by (apply (from_lt 100 H349); same).
          apply (split_rule (1 - rho)).
          { intros H350.
            assert (h350 : 0 <= 1 - rho) by (apply (from_le 1 H350); same).
            apply (leaf_rule (whole 1 *! h349) (
              (weak (whole 100) *? h168 *? h221 +?
              weak (whole 100) *? h159 *? h168) +?
              (weak (whole 1) *? h259 +?
              weak (whole 100) *? h220 *? h350 +?
              weak (whole 100) *? h159 *? h350))). expand. }
          { intros H350.
            assert (h350 : 0 < rho - 1) by (apply (from_lt 1 H350); same).
            apply (leaf_rule (whole 1 *! h350) (
              weak (whole 1) *? h169)). expand. } } } }
    { intros H343 H344 H345 H346 H347.
      assert (h344 : 0 < 1000000*fR_w_z - 345939) by (apply (from_lt 1000000 H344); same).
      apply (edge_rule B fR_w_ys fC_w_ys fR_w_z fC_w_z).
      { intro found. do 3 right. left. exact found. }
      { intros H348 H349.
        assert (h348 : 0 < 1000000*fR_w_ys - 345939) by (apply (from_lt 1000000 H348); same).
        apply (leaf_rule (whole 1 *! h348) (
          weak (whole 10000) *? h251 +?
          weak (whole 335939))). expand. }
      { intros H348 H349.
        assert (h349 : 0 < 1000000*fC_w_z - 345939) by (apply (from_lt 1000000 H349); same).
        apply (leaf_rule (whole 654061 *! h341) (
          ((weak (whole 335939000000) *? h168 *? h179 +?
          weak (whole 335939000000) *? h147 *? h168) +?
          (weak (whole 3359390000) *? h254 +?
          weak (whole 318122) *? h168 *? weak h344 +?
          weak (whole 318122000000) *? h169 *? h220)) +?
          ((weak (whole 318122000000) *? h159 *? h169 +?
          weak (whole 3181220000) *? h259 +?
          weak (whole 318122) *? h169 *? weak h349) +?
          (weak (whole 17817000000) *? h169 *? h185 +?
          weak (whole 17817000000) *? h147 *? h169 +?
          weak (whole 17817) *? weak h344)))). expand. }
      { intros H348 H349 H350 H351 H352.
        assert (h348 : 0 < 1000000*fR_w_ys - 345939) by (apply (from_lt 1000000 H348); same).
        apply (leaf_rule (whole 1 *! h348) (
          weak (whole 10000) *? h251 +?
          weak (whole 335939))). expand. }
      { intros H348 H349 H350 H351 H352.
        assert (h348 : 0 < 1000000*fC_w_ys - 345939) by (apply (from_lt 1000000 H348); same).
        assert (h349 : 0 < 1000000*fR_w_z - 345939) by (apply (from_lt 1000000 H349); same).
        assert (h351 : 0 <= 345939 - 1000000*fC_w_z) by (apply (from_le 1000000 H351); same).
        assert (h352 : 0 < 345939*fR_w_ys + 1000000*fR_w_z*fC_w_ys + 345939*fC_w_z - 1000000*fR_w_ys*fC_w_z - 345939*fR_w_z - 345939*fC_w_ys) by (apply (from_lt 1000000 H352); same).
        apply (split_rule (34247961/100000000 - 654061/1000000*fR_w_z - 335939/1000000*fC_w_z)).
        { intros H353.
          assert (h353 : 0 <= 34247961 - 65406100*fR_w_z - 33593900*fC_w_z) by (apply (from_le 100000000 H353); same).
          apply (split_rule (345939/1000000 - fR_w_z)).
          { intros H354.
            assert (h354 : 0 <= 345939 - 1000000*fR_w_z) by (apply (from_le 1000000 H354); same).
            apply (leaf_rule (whole 1 *! h349) (
              weak (whole 1) *? h354)). expand. }
          { intros H354.
            assert (h354 : 0 < 1000000*fR_w_z - 345939) by (apply (from_lt 1000000 H354); same).
            apply (leaf_rule (whole 100 *! h352) (
              weak (whole 1) *? h353 +?
              weak (whole 1) *? h251 *? h351 +?
              weak (whole 100) *? h220 *? weak h354 +?
              weak (whole 100) *? h159 *? weak h354)). expand. } }
        { intros H353.
          assert (h353 : 0 < 65406100*fR_w_z + 33593900*fC_w_z - 34247961) by (apply (from_lt 100000000 H353); same).
          apply (split_rule (101/100 - fR_xs_ys - fR_w_z)).
          { intros H354.
            assert (h354 : 0 <= 101 - 100*fR_xs_ys - 100*fR_w_z) by (apply (from_le 100 H354); same).
            apply (split_rule (fC_w_z - fC_w_ys)).
            { intros H355.
              assert (h355 : 0 <= fC_w_z - fC_w_ys) by (apply (from_le 1 H355); same).
              apply (leaf_rule (whole 1 *! h348) (
                weak (whole 1000000) *? h355 +?
                weak (whole 1) *? h351)). expand. }
            { intros H355.
              assert (h355 : 0 < fC_w_ys - fC_w_z) by (apply (from_lt 1 H355); same).
              apply (split_rule (rho)).
              { intros H356.
                assert (h356 : 0 <= rho) by (apply (from_le 1 H356); same).
                apply (split_rule (101/100 - fR_xs_ys - fR_w_z)).
                { intros H357.
                  assert (h357 : 0 <= 101 - 100*fR_xs_ys - 100*fR_w_z) by (apply (from_le 100 H357); same).
                  apply (leaf_rule (whole 0x13eda2ff55fc79bbe6e8b55591dbe0 *! h349 *! h353) (
                    ((weak (whole 0x30a7a7dedf5566c126f74b1f2f7712d00) *? weak h353 *? h354 +?
                    weak (whole 0x13edb5f636c81f0cdeec479a97cdc0) *? h351 *? weak h353 +?
                    weak (whole 0x65a1fc60a32aa1f8da84880d477baf5f805a) *? weak h341) +?
                    (weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h254 *? weak h355 +?
                    weak (whole 0x4a18268e204e76f71d00f14ce377b12010d499000) *? h179 *? weak h355 *? h356 +?
                    weak (whole 0x4a18268e204e76f71d00f14ce377b12010d499000) *? h147 *? weak h355 *? h356 +?
                    weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h185 *? h259)) +?
                    ((weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h147 *? h259 +?
                    weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h220 *? h357 +?
                    weak (whole 0xbdae772e672f4507f854553fb6f4f8a40220400) *? h159 *? h357 +?
                    weak (whole 0x9838bf3f49ebcfda2e5c99f1a0d7300236cc5) *? square (128*fC_w_z - 25)) +?
                    (weak (whole 0x279fb21ef41bc50cd17148da265eb12) *? weak h341 *? h351 +?
                    weak (whole 0xd12db0bbe5eb09411099f3f0183) *? weak h349 *? weak h349 +?
                    weak (whole 0x3861e94f1a6721e2f388bec4849dc7a4000) *? h86 *? h354 +?
                    weak (whole 0x1f45125236ced9e7816afe66355f00) *? weak h353)))). expand. }
                { intros H357.
                  assert (h357 : 0 < 100*fR_xs_ys + 100*fR_w_z - 101) by (apply (from_lt 100 H357); same).
                  apply (leaf_rule (whole 1 *! h357) (
                    (weak (whole 1) *? h254 +?
                    weak (whole 100) *? h179 *? h356) +?
                    (weak (whole 100) *? h147 *? h356 +?
                    weak (whole 100) *? h169 *? h185 +?
                    weak (whole 100) *? h147 *? h169))). expand. } }
              { intros H356.
                assert (h356 : 0 < -rho) by (apply (from_lt 1 H356); same).
                apply (leaf_rule (whole 1 *! h356) (
                  weak (whole 1) *? h168)). expand. } } }
          { intros H354.
            assert (h354 : 0 < 100*fR_xs_ys + 100*fR_w_z - 101) by (apply (from_lt 100 H354); same).
            apply (split_rule (rho)).
            { intros H355.
              assert (h355 : 0 <= rho) by (apply (from_le 1 H355); same).
              apply (leaf_rule (whole 1 *! h354) (
                (weak (whole 1) *? h254 +?
                weak (whole 100) *? h179 *? h355) +?
                (weak (whole 100) *? h147 *? h355 +?
                weak (whole 100) *? h169 *? h185 +?
                weak (whole 100) *? h147 *? h169))). expand. }
            { intros H355.
              assert (h355 : 0 < -rho) by (apply (from_lt 1 H355); same).
              apply (leaf_rule (whole 1 *! h355) (
                weak (whole 1) *? h168)). expand. } } } } } }
  { intros H341 H342.
    assert (h342 : 0 < 1000000*fC_xs_z - 345939) by (apply (from_lt 1000000 H342); same).
    apply (leaf_rule (whole 1 *! h342) (
      weak (whole 10000) *? h252 +?
      weak (whole 335939))). expand. }
  { intros H341 H342 H343 H344 H345.
    assert (h342 : 0 < 1000000*fC_xs_z - 345939) by (apply (from_lt 1000000 H342); same).
    apply (leaf_rule (whole 1 *! h342) (
      weak (whole 10000) *? h252 +?
      weak (whole 335939))). expand. }
  { intros H341 H342 H343 H344 H345.
    assert (h341 : 0 < 1000000*fC_xs_ys - 345939) by (apply (from_lt 1000000 H341); same).
    assert (h343 : 0 <= 345939 - 1000000*fR_xs_ys) by (apply (from_le 1000000 H343); same).
    apply (leaf_rule (whole 1 *! h341) (
      weak (whole 1) *? h343 +?
      multiple (1000000) h250)). expand. }
Qed.
