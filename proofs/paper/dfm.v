(* DFM (stated relations): the regret is at most B = 1/3 ~ 0.3333333334. *)
(* constructor: simple *)
(* let: a = fR(xs, ys) *)
(* let: c = fR(xs, z) *)
(* let: f = fC(w, ys) *)
(* let: g = fR(w, z) *)
(* let: h = fC(w, z) *)
(* let: i = fR(wh, z) *)
(* let: j = fR(wh, ys) *)
(* let: k = fC(wh, z) *)
(* let: l = fC(wh, ys) *)
(* let: m = fR(w, yh) *)
(* let: n = fR(xs, yh) *)
(* variable: rho in [0, 1] *)
(* assumed: a == fC(xs, ys) *)
(* assumed: fC(xs, z) == 0 *)
(* assumed: fR(w, ys) == 0 *)
(* assumed: fR(wh, yh) == 0 *)
(* assumed: fC(xs, yh) == a/2 *)
(* assumed: fC(w, yh) == (f + h)/2 *)
(* assumed: fC(wh, yh) == (k + l)/2 *)
(* assumed: g >= h *)
(* assumed: c >= g *)
(* assumed: g >= m *)
(* assumed: c >= n *)
(* assumed: n >= a *)
(* assumed: f >= h *)
(* assumed: f >= a *)
(* assumed: a <= rho*(c - g) *)
(* assumed: a <= (1 - rho)*(f - h) *)
(* assumed: a <= rho*j + (1 - rho)*(l - k) *)
(* assumed: g >= i + j *)
(* mixes: xs, w, wh with ys, yh, z *)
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

Definition B : R := 1/3.
Ltac same := cbv [B]; field; lra.
Ltac expand := cbv [B]; ring.

Theorem bound :
  forall fR_xs_ys fR_xs_yh fR_xs_z fR_w_ys fR_w_yh fR_w_z fR_wh_ys fR_wh_yh fR_wh_z fC_xs_ys
    fC_xs_yh fC_xs_z fC_w_ys fC_w_yh fC_w_z fC_wh_ys fC_wh_yh fC_wh_z rho : R,
  let a := fR_xs_ys in
  let h := fC_w_z in
  let f := fC_w_ys in
  let l := fC_wh_ys in
  let k := fC_wh_z in
  let g := fR_w_z in
  let c := fR_xs_z in
  let m := fR_w_yh in
  let n := fR_xs_yh in
  let j := fR_wh_ys in
  let i := fR_wh_z in
  0 <= fR_xs_ys <= 1 ->
  0 <= fR_xs_yh <= 1 ->
  0 <= fR_xs_z <= 1 ->
  0 <= fR_w_ys <= 1 ->
  0 <= fR_w_yh <= 1 ->
  0 <= fR_w_z <= 1 ->
  0 <= fR_wh_ys <= 1 ->
  0 <= fR_wh_yh <= 1 ->
  0 <= fR_wh_z <= 1 ->
  0 <= fC_xs_ys <= 1 ->
  0 <= fC_xs_yh <= 1 ->
  0 <= fC_xs_z <= 1 ->
  0 <= fC_w_ys <= 1 ->
  0 <= fC_w_yh <= 1 ->
  0 <= fC_w_z <= 1 ->
  0 <= fC_wh_ys <= 1 ->
  0 <= fC_wh_yh <= 1 ->
  0 <= fC_wh_z <= 1 ->
  0 <= rho <= 1 ->
  a = fC_xs_ys ->
  fC_xs_z = 0 ->
  fR_w_ys = 0 ->
  fR_wh_yh = 0 ->
  fC_xs_yh = a / 2 ->
  fC_w_yh = (f + h) / 2 ->
  fC_wh_yh = (k + l) / 2 ->
  g >= h ->
  c >= g ->
  g >= m ->
  c >= n ->
  n >= a ->
  f >= h ->
  f >= a ->
  a <= rho * (c - g) ->
  a <= (1 - rho) * (f - h) ->
  a <= rho * j + (1 - rho) * (l - k) ->
  g >= i + j ->
  edge B fR_xs_ys fC_xs_ys fR_xs_yh fC_xs_yh \/
  edge B fR_xs_ys fC_xs_ys fR_xs_z fC_xs_z \/
  edge B fR_xs_ys fC_xs_ys fR_w_ys fC_w_ys \/
  edge B fR_xs_ys fC_xs_ys fR_wh_ys fC_wh_ys \/
  edge B fR_xs_yh fC_xs_yh fR_xs_z fC_xs_z \/
  edge B fR_xs_yh fC_xs_yh fR_w_yh fC_w_yh \/
  edge B fR_xs_yh fC_xs_yh fR_wh_yh fC_wh_yh \/
  edge B fR_xs_z fC_xs_z fR_w_z fC_w_z \/
  edge B fR_xs_z fC_xs_z fR_wh_z fC_wh_z \/
  edge B fR_w_ys fC_w_ys fR_w_yh fC_w_yh \/
  edge B fR_w_ys fC_w_ys fR_w_z fC_w_z \/
  edge B fR_w_ys fC_w_ys fR_wh_ys fC_wh_ys \/
  edge B fR_w_yh fC_w_yh fR_w_z fC_w_z \/
  edge B fR_w_yh fC_w_yh fR_wh_yh fC_wh_yh \/
  edge B fR_w_z fC_w_z fR_wh_z fC_wh_z \/
  edge B fR_wh_ys fC_wh_ys fR_wh_yh fC_wh_yh \/
  edge B fR_wh_ys fC_wh_ys fR_wh_z fC_wh_z \/
  edge B fR_wh_yh fC_wh_yh fR_wh_z fC_wh_z.
Proof.
  cbv zeta. intros fR_xs_ys fR_xs_yh fR_xs_z fR_w_ys fR_w_yh fR_w_z fR_wh_ys fR_wh_yh fR_wh_z
    fC_xs_ys fC_xs_yh fC_xs_z fC_w_ys fC_w_yh fC_w_z fC_wh_ys fC_wh_yh fC_wh_z rho [H0 H1] [H2 H3]
    [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23]
    [H24 H25] [H26 H27] [H28 H29] [H30 H31] [H32 H33] [H34 H35] [H36 H37] H38 H39 H40 H41 H42 H43
    H44 H45 H46 H47 H48 H49 H50 H51 H52 H53 H54 H55.
  assert (h5 : 0 <= 1 - fR_xs_z) by (apply (from_le 1 H5); same).
  assert (h25 : 0 <= 1 - fC_w_ys) by (apply (from_le 1 H25); same).
  assert (h28 : 0 <= fC_w_z) by (apply (from_le 1 H28); same).
  assert (h31 : 0 <= 1 - fC_wh_ys) by (apply (from_le 1 H31); same).
  assert (h36 : 0 <= rho) by (apply (from_le 1 H36); same).
  assert (h37 : 0 <= 1 - rho) by (apply (from_le 1 H37); same).
  assert (h38 : fR_xs_ys - fC_xs_ys = 0) by (apply (from_eq 1 H38); same).
  assert (h41 : fR_wh_yh = 0) by (apply (from_eq 1 H41); same).
  assert (h42 : 2*fC_xs_yh - fR_xs_ys = 0) by (apply (from_eq 2 H42); same).
  assert (h44 : 2*fC_wh_yh - fC_wh_ys - fC_wh_z = 0) by (apply (from_eq 2 H44); same).
  assert (h45 : 0 <= fR_w_z - fC_w_z) by (apply (from_le 1 (Rge_le _ _ H45)); same).
  assert (h52 : 0 <= fR_xs_z*rho - fR_xs_ys - fR_w_z*rho) by (apply (from_le 1 H52); same).
  assert (h53 : 0 <= fC_w_ys + fC_w_z*rho - fR_xs_ys - fC_w_ys*rho - fC_w_z) by (apply (from_le 1 H53); same).
  assert (h54 : 0 <= fR_wh_ys*rho + fC_wh_ys + fC_wh_z*rho - fR_xs_ys - fC_wh_ys*rho - fC_wh_z) by (apply (from_le 1 H54); same).
  assert (h55 : 0 <= fR_w_z - fR_wh_ys - fR_wh_z) by (apply (from_le 1 (Rge_le _ _ H55)); same).
  apply (edge_rule B fR_xs_ys fC_xs_ys fR_xs_yh fC_xs_yh).
  { intro found. left. exact found. }
  { intros H56 H57.
    assert (h56 : 0 < 3*fR_xs_ys - 1) by (apply (from_lt 3 H56); same).
    apply (edge_rule B fR_w_z fC_w_z fR_wh_z fC_wh_z).
    { intro found. do 14 right. left. exact found. }
    { intros H58 H59.
      assert (h58 : 0 < 3*fR_w_z - 1) by (apply (from_lt 3 H58); same).
      assert (h59 : 0 < 3*fR_wh_z - 1) by (apply (from_lt 3 H59); same).
      apply (edge_rule B fR_wh_yh fC_wh_yh fR_wh_z fC_wh_z).
      { intro found. do 17 right. exact found. }
      { intros H60 H61.
        assert (h60 : 0 < 3*fR_wh_yh - 1) by (apply (from_lt 3 H60); same).
        apply (leaf_rule (whole 1 *! h60) (
          weak (whole 1) +?
          multiple (-3) h41)). expand. }
      { intros H60 H61.
        assert (h61 : 0 < 3*fC_wh_z - 1) by (apply (from_lt 3 H61); same).
        apply (leaf_rule (whole 2 *! h56) (
          (weak (whole 3) *? h54 +?
          weak (whole 1) *? h37 *? weak h61 +?
          weak (whole 3) *? h31 *? h37) +?
          (weak (whole 3) *? h52 +?
          weak (whole 1) *? h36 *? weak h59 +?
          weak (whole 3) *? h36 *? h55 +?
          weak (whole 3) *? h5 *? h36))). expand. }
      { intros H60 H61 H62 H63 H64.
        assert (h60 : 0 < 3*fR_wh_yh - 1) by (apply (from_lt 3 H60); same).
        apply (leaf_rule (whole 1 *! h60) (
          weak (whole 1) +?
          multiple (-3) h41)). expand. }
      { intros H60 H61 H62 H63 H64.
        assert (h61 : 0 < 3*fR_wh_z - 1) by (apply (from_lt 3 H61); same).
        assert (h63 : 0 <= 1 - 3*fC_wh_z) by (apply (from_le 3 H63); same).
        assert (h64 : 0 < fR_wh_yh + 3*fR_wh_z*fC_wh_yh + fC_wh_z - 3*fR_wh_yh*fC_wh_z - fR_wh_z - fC_wh_yh) by (apply (from_lt 3 H64); same).
        apply (split_rule (fR_w_z*rho + 1/3 - fR_xs_z*rho)).
        { intros H65.
          assert (h65 : 0 <= 3*fR_w_z*rho + 1 - 3*fR_xs_z*rho) by (apply (from_le 3 H65); same).
          apply (leaf_rule (whole 1 *! h56) (
            weak (whole 1) *? h65 +?
            weak (whole 3) *? h52)). expand. }
        { intros H65.
          assert (h65 : 0 < 3*fR_xs_z*rho - 3*fR_w_z*rho - 1) by (apply (from_lt 3 H65); same).
          apply (leaf_rule (whole 4 *! h56) (
            ((weak (whole 12) *? h54 +?
            weak (whole 2) *? h36 *? weak h58 *? h63 +?
            weak (whole 2) *? h63 *? weak h65 +?
            weak (whole 6) *? h5 *? h36 *? h63) +?
            (weak (whole 2) *? weak h61 *? weak h65 +?
            weak (whole 2) *? h36 *? weak h58 *? weak h61 +?
            weak (whole 6) *? h5 *? h36 *? weak h61 +?
            weak (whole 6) *? weak h64)) +?
            ((weak (whole 4) *? weak h65 +?
            weak (whole 12) *? h36 *? h55 +?
            weak (whole 12) *? h31 *? h37 +?
            weak (whole 12) *? h5 *? h36) +?
            (weak (whole 1) *? weak h61 *? h63 +?
            weak (whole 3) *? h31 *? weak h61 +?
            multiple (18*fC_wh_z - 6) h41 +?
            multiple (3 - 9*fR_wh_z) h44)))). expand. } } }
    { intros H58 H59.
      assert (h58 : 0 < 3*fC_w_z - 1) by (apply (from_lt 3 H58); same).
      apply (leaf_rule (whole 2 *! h56) (
        (weak (whole 3) *? h53 +?
        weak (whole 3) *? h36 *? h45 +?
        weak (whole 3) *? h52) +?
        (weak (whole 3) *? h5 *? h36 +?
        weak (whole 3) *? h25 *? h37 +?
        weak (whole 1) *? weak h58))). expand. }
    { intros H58 H59 H60 H61 H62.
      assert (h58 : 0 < 3*fR_w_z - 1) by (apply (from_lt 3 H58); same).
      assert (h61 : 0 <= 1 - 3*fR_wh_z) by (apply (from_le 3 H61); same).
      assert (h62 : 0 < 3*fR_w_z*fC_wh_z + fR_wh_z + fC_w_z - fR_w_z - 3*fR_wh_z*fC_w_z - fC_wh_z) by (apply (from_lt 3 H62); same).
      apply (split_rule (2/3 - 2*fR_w_z)).
      { intros H63.
        assert (h63 : 0 <= 2 - 6*fR_w_z) by (apply (from_le 3 H63); same).
        apply (leaf_rule (whole 2 *! h58) (
          weak (whole 1) *? h63)). expand. }
      { intros H63.
        assert (h63 : 0 < 6*fR_w_z - 2) by (apply (from_lt 3 H63); same).
        apply (leaf_rule (whole 2 *! h56 *! h58) (
          ((weak (whole 6) *? h52 *? weak h58 +?
          weak (whole 6) *? h5 *? h36 *? weak h58 +?
          weak (whole 6) *? h37 *? weak h62) +?
          (weak (whole 1) *? weak h56 *? weak h63 +?
          weak (whole 3) *? h54 *? weak h63 +?
          weak (whole 3) *? h36 *? h55 *? weak h63)) +?
          ((weak (whole 6) *? h31 *? h37 *? weak h58 +?
          weak (whole 4) *? weak h56 *? h61 +?
          weak (whole 6) *? h53 *? h61) +?
          (weak (whole 6) *? h52 *? h61 +?
          weak (whole 6) *? h5 *? h36 *? h61 +?
          weak (whole 6) *? h25 *? h37 *? h61)))). expand. } }
    { intros H58 H59 H60 H61 H62.
      assert (h58 : 0 < 3*fC_w_z - 1) by (apply (from_lt 3 H58); same).
      apply (leaf_rule (whole 2 *! h56) (
        (weak (whole 3) *? h53 +?
        weak (whole 3) *? h36 *? h45 +?
        weak (whole 3) *? h52) +?
        (weak (whole 3) *? h5 *? h36 +?
        weak (whole 3) *? h25 *? h37 +?
        weak (whole 1) *? weak h58))). expand. } }
  { intros H56 H57.
    assert (h57 : 0 < 3*fC_xs_yh - 1) by (apply (from_lt 3 H57); same).
    apply (leaf_rule (whole 4 *! h57) (
      (weak (whole 3) *? h53 +?
      weak (whole 3) *? h52 +?
      weak (whole 3) *? h25 *? h37 +?
      weak (whole 3) *? h5 *? h36) +?
      (weak (whole 3) *? h36 *? h45 +?
      weak (whole 3) *? h28 +?
      weak (whole 1) +?
      multiple (-6) h42))). expand. }
  { intros H56 H57 H58 H59 H60.
    assert (h56 : 0 < 3*fR_xs_ys - 1) by (apply (from_lt 3 H56); same).
    apply (edge_rule B fR_w_z fC_w_z fR_wh_z fC_wh_z).
    { intro found. do 14 right. left. exact found. }
    { intros H61 H62.
      assert (h61 : 0 < 3*fR_w_z - 1) by (apply (from_lt 3 H61); same).
      assert (h62 : 0 < 3*fR_wh_z - 1) by (apply (from_lt 3 H62); same).
      apply (edge_rule B fR_wh_yh fC_wh_yh fR_wh_z fC_wh_z).
      { intro found. do 17 right. exact found. }
      { intros H63 H64.
        assert (h63 : 0 < 3*fR_wh_yh - 1) by (apply (from_lt 3 H63); same).
        apply (leaf_rule (whole 1 *! h63) (
          weak (whole 1) +?
          multiple (-3) h41)). expand. }
      { intros H63 H64.
        assert (h64 : 0 < 3*fC_wh_z - 1) by (apply (from_lt 3 H64); same).
        apply (leaf_rule (whole 2 *! h56) (
          (weak (whole 3) *? h54 +?
          weak (whole 1) *? h37 *? weak h64 +?
          weak (whole 3) *? h31 *? h37) +?
          (weak (whole 3) *? h52 +?
          weak (whole 1) *? h36 *? weak h62 +?
          weak (whole 3) *? h36 *? h55 +?
          weak (whole 3) *? h5 *? h36))). expand. }
      { intros H63 H64 H65 H66 H67.
        assert (h63 : 0 < 3*fR_wh_yh - 1) by (apply (from_lt 3 H63); same).
        apply (leaf_rule (whole 1 *! h63) (
          weak (whole 1) +?
          multiple (-3) h41)). expand. }
      { intros H63 H64 H65 H66 H67.
        assert (h64 : 0 < 3*fR_wh_z - 1) by (apply (from_lt 3 H64); same).
        assert (h66 : 0 <= 1 - 3*fC_wh_z) by (apply (from_le 3 H66); same).
        assert (h67 : 0 < fR_wh_yh + 3*fR_wh_z*fC_wh_yh + fC_wh_z - 3*fR_wh_yh*fC_wh_z - fR_wh_z - fC_wh_yh) by (apply (from_lt 3 H67); same).
        apply (split_rule (fR_w_z*rho + 1/3 - fR_xs_z*rho)).
        { intros H68.
          assert (h68 : 0 <= 3*fR_w_z*rho + 1 - 3*fR_xs_z*rho) by (apply (from_le 3 H68); same).
          apply (leaf_rule (whole 1 *! h56) (
            weak (whole 1) *? h68 +?
            weak (whole 3) *? h52)). expand. }
        { intros H68.
          assert (h68 : 0 < 3*fR_xs_z*rho - 3*fR_w_z*rho - 1) by (apply (from_lt 3 H68); same).
          apply (leaf_rule (whole 4 *! h56) (
            ((weak (whole 12) *? h54 +?
            weak (whole 2) *? h36 *? weak h61 *? h66 +?
            weak (whole 2) *? h66 *? weak h68 +?
            weak (whole 6) *? h5 *? h36 *? h66) +?
            (weak (whole 2) *? weak h64 *? weak h68 +?
            weak (whole 2) *? h36 *? weak h61 *? weak h64 +?
            weak (whole 6) *? h5 *? h36 *? weak h64 +?
            weak (whole 6) *? weak h67)) +?
            ((weak (whole 4) *? weak h68 +?
            weak (whole 12) *? h36 *? h55 +?
            weak (whole 12) *? h31 *? h37 +?
            weak (whole 12) *? h5 *? h36) +?
            (weak (whole 1) *? weak h64 *? h66 +?
            weak (whole 3) *? h31 *? weak h64 +?
            multiple (18*fC_wh_z - 6) h41 +?
            multiple (3 - 9*fR_wh_z) h44)))). expand. } } }
    { intros H61 H62.
      assert (h61 : 0 < 3*fC_w_z - 1) by (apply (from_lt 3 H61); same).
      apply (leaf_rule (whole 2 *! h56) (
        (weak (whole 3) *? h53 +?
        weak (whole 3) *? h36 *? h45 +?
        weak (whole 3) *? h52) +?
        (weak (whole 3) *? h5 *? h36 +?
        weak (whole 3) *? h25 *? h37 +?
        weak (whole 1) *? weak h61))). expand. }
    { intros H61 H62 H63 H64 H65.
      assert (h61 : 0 < 3*fR_w_z - 1) by (apply (from_lt 3 H61); same).
      assert (h64 : 0 <= 1 - 3*fR_wh_z) by (apply (from_le 3 H64); same).
      assert (h65 : 0 < 3*fR_w_z*fC_wh_z + fR_wh_z + fC_w_z - fR_w_z - 3*fR_wh_z*fC_w_z - fC_wh_z) by (apply (from_lt 3 H65); same).
      apply (split_rule (2/3 - 2*fR_w_z)).
      { intros H66.
        assert (h66 : 0 <= 2 - 6*fR_w_z) by (apply (from_le 3 H66); same).
        apply (leaf_rule (whole 2 *! h61) (
          weak (whole 1) *? h66)). expand. }
      { intros H66.
        assert (h66 : 0 < 6*fR_w_z - 2) by (apply (from_lt 3 H66); same).
        apply (leaf_rule (whole 2 *! h56 *! h61) (
          ((weak (whole 6) *? h52 *? weak h61 +?
          weak (whole 6) *? h5 *? h36 *? weak h61 +?
          weak (whole 6) *? h37 *? weak h65) +?
          (weak (whole 1) *? weak h56 *? weak h66 +?
          weak (whole 3) *? h54 *? weak h66 +?
          weak (whole 3) *? h36 *? h55 *? weak h66)) +?
          ((weak (whole 6) *? h31 *? h37 *? weak h61 +?
          weak (whole 4) *? weak h56 *? h64 +?
          weak (whole 6) *? h53 *? h64) +?
          (weak (whole 6) *? h52 *? h64 +?
          weak (whole 6) *? h5 *? h36 *? h64 +?
          weak (whole 6) *? h25 *? h37 *? h64)))). expand. } }
    { intros H61 H62 H63 H64 H65.
      assert (h61 : 0 < 3*fC_w_z - 1) by (apply (from_lt 3 H61); same).
      apply (leaf_rule (whole 2 *! h56) (
        (weak (whole 3) *? h53 +?
        weak (whole 3) *? h36 *? h45 +?
        weak (whole 3) *? h52) +?
        (weak (whole 3) *? h5 *? h36 +?
        weak (whole 3) *? h25 *? h37 +?
        weak (whole 1) *? weak h61))). expand. } }
  { intros H56 H57 H58 H59 H60.
    assert (h56 : 0 < 3*fC_xs_ys - 1) by (apply (from_lt 3 H56); same).
    assert (h58 : 0 <= 1 - 3*fR_xs_ys) by (apply (from_le 3 H58); same).
    apply (leaf_rule (whole 1 *! h56) (
      weak (whole 1) *? h58 +?
      multiple (3) h38)). expand. }
Qed.
