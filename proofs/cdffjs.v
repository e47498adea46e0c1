(* CDFFJS: the regret is at most B = (3 - sqrt(5))/2 ~ 0.3819660113. *)
(* constructor: simple *)
(* case 1: *)
(*   step: xs, ys = zero_sum(R) *)
(*   step: xh, yh = zero_sum(-C) *)
(*   when: R(xs, ys) >= C(xh, yh) *)
(*   step: j = best_response(xs) *)
(*   step: r = best_response(j) *)
(*   mixes: xs, xh, r with ys, j *)
(* case 2: *)
(*   step: xs, ys = zero_sum(R) *)
(*   step: xh, yh = zero_sum(-C) *)
(*   when: R(xs, ys) < C(xh, yh) *)
(*   step: i = best_response(yh) *)
(*   step: c = best_response(i) *)
(*   mixes: xh, i with yh, ys, c *)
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

(* A polynomial with integer coefficients, from the constant term up. *)
Fixpoint horner (p : list Z) (x : R) : R :=
  match p with nil => 0 | cons c q => IZR c + x * horner q x end.

(* The centre and the radius of its values at the points within r of m. *)
Fixpoint ball (p : list Z) (m r : Q) : Q * Q :=
  match p with
  | nil => (0, 0)%Q
  | cons c q =>
    let (v, e) := ball q m r in (Qred (inject_Z c + m * v), Qred (r * Qabs v + (Qabs m + r) * e))
  end.

Lemma Q2R_abs q : Q2R (Qabs q) = Rabs (Q2R q).
Proof.
  apply Qabs_case; intro sign; apply Qle_Rle in sign; rewrite RMicromega.Q2R_0 in sign.
  - symmetry. apply Rabs_right. lra.
  - rewrite Q2R_opp. symmetry. apply Rabs_left1. lra.
Qed.

Lemma ball_holds p m r x : Rabs (x - Q2R m) <= Q2R r ->
  Rabs (horner p x - Q2R (fst (ball p m r))) <= Q2R (snd (ball p m r)).
Proof.
  intro near. induction p as [| c q inner]; cbn [horner ball].
  - cbn [fst snd]. rewrite RMicromega.Q2R_0, Rminus_0_r, Rabs_R0. lra.
  - destruct (ball q m r) as [v e]. cbn [fst snd] in *.
    rewrite !(Qeq_eqR _ _ (Qred_correct _)), !Q2R_plus, !Q2R_mult, Q2R_plus, !Q2R_abs.
    replace (IZR c + x * horner q x - (Q2R (inject_Z c) + Q2R m * Q2R v))
      with ((x - Q2R m) * Q2R v + (Q2R m + (x - Q2R m)) * (horner q x - Q2R v))
      by (unfold Q2R at 6; simpl; field).
    eapply Rle_trans; [apply Rabs_triang |]. rewrite !Rabs_mult.
    apply Rplus_le_compat; apply Rmult_le_compat; auto using Rabs_pos, Rle_refl.
    eapply Rle_trans; [apply Rabs_triang | lra].
Qed.

Definition above p m r : bool := negb (Qle_bool (fst (ball p m r)) (snd (ball p m r))).

Lemma above_holds p m r x : Rabs (x - Q2R m) <= Q2R r -> above p m r = true -> 0 < horner p x.
Proof.
  intros near test. pose proof (ball_holds p m r x near) as close.
  assert (Q2R (snd (ball p m r)) < Q2R (fst (ball p m r))).
  { apply Qlt_Rlt, Qnot_le_lt. rewrite <- Qle_bool_iff. unfold above in test.
    destruct Qle_bool; discriminate. }
  revert close. unfold Rabs. destruct Rcase_abs; lra.
Qed.

Lemma horner_opp p x : horner (List.map Z.opp p) x = - horner p x.
Proof. induction p as [| c q inner]; simpl; [| rewrite inner, opp_IZR]; ring. Qed.

Lemma horner_continuous p : continuity (horner p).
Proof.
  induction p; simpl; [apply continuity_const; now intros ? ? |].
  apply (continuity_plus (fun _ => _) (fun x => x * _)); [apply continuity_const; now intros ? ? |].
  apply (continuity_mult id); [apply derivable_continuous, derivable_id | assumption].
Qed.

(* A polynomial that rises through 0 between m - r and m + r has a root there. *)
Lemma root_exists p m r :
  (above (List.map Z.opp p) (m - r) 0 && above p (m + r) 0 && negb (Qle_bool r 0))%bool = true ->
  {x : R | Rabs (x - Q2R m) <= Q2R r /\ horner p x = 0}.
Proof.
  intro test. apply andb_prop in test as [test wide]. apply andb_prop in test as [low high].
  assert (here : forall q, Rabs (Q2R q - Q2R q) <= Q2R 0).
  { intro. rewrite RMicromega.Q2R_0, Rminus_diag_eq, Rabs_R0; lra. }
  apply (above_holds _ _ _ _ (here _)) in low, high.
  rewrite horner_opp, Q2R_minus in low. rewrite Q2R_plus in high.
  assert (0 < Q2R r).
  { rewrite <- RMicromega.Q2R_0. apply Qlt_Rlt, Qnot_le_lt. rewrite <- Qle_bool_iff.
    destruct Qle_bool; discriminate. }
  destruct (IVT (horner p) (Q2R m - Q2R r) (Q2R m + Q2R r) (horner_continuous p))
    as (x & ? & ?); try lra.
  exists x. split; [apply Rabs_le; lra | assumption].
Qed.

Notation computed := ltac:(vm_compute; reflexivity) (only parsing).

(* th is a root of th^2 - 5, within the radius of the centre below. *)
Lemma th_exists : {x : R | Rabs (x - Q2R (22360679774997897 # 10000000000000000)) <= Q2R (1 # 10000000000000000) /\ horner [-5; 0; 1]%Z x = 0}.
Proof. apply root_exists. vm_compute. reflexivity. Qed.
Definition th : R := proj1_sig th_exists.
Lemma th_root : horner [-5; 0; 1]%Z th = 0.
Proof. pose proof (proj2 (proj2_sig th_exists)) as root. fold th in root. cbv [horner] in *. lra. Qed.
Lemma positive p : above p (22360679774997897 # 10000000000000000) (1 # 10000000000000000) = true -> 0 < horner p th.
Proof. apply above_holds, (proj1 (proj2_sig th_exists)). Qed.

(* From here on IZR is applied to numerals, so ring need not walk their bits. *)
Ltac numeral t := match t with IZR ?k => k | _ => constr:(InitialRing.NotConstant) end.
Add Ring numerals : RTheory
  (morphism R_rm, constants [numeral], power_tac R_power_theory [Rpow_tac]).

Definition B : R := 3/2 - 1/2*th.
Ltac same := cbv [B horner]; field; lra.
Ltac expand := cbv [B horner]; ring.

Lemma B_is : B^2 - 3*B + 1 = 0 /\ 381966011250 / 10^12 < B < 381966011251 / 10^12.
Proof.
  repeat split.
  - replace (B^2 - 3*B + 1) with ((1/4) * horner [-5; 0; 1]%Z th) by same.
    rewrite th_root. ring.
  - apply (to_lt 800000000 (positive [894427191; -400000000]%Z computed)); same.
  - apply (to_lt 1000000000000 (positive [-1118033988749; 500000000000]%Z computed)); same.
Qed.

(* case 1 *)
Theorem bound_case_1 :
  forall fR_xs_ys fR_xs_yh fR_xs_j fR_xh_ys fR_xh_yh fR_xh_j fR_r_ys fR_r_yh fR_r_j fC_xs_ys
    fC_xs_yh fC_xs_j fC_xh_ys fC_xh_yh fC_xh_j fC_r_ys fC_r_yh fC_r_j bestR_ys bestR_yh bestR_j
    bestC_xs bestC_xh bestC_r : R,
  let R_xs_ys := bestR_ys - fR_xs_ys in
  let R_xs_yh := bestR_yh - fR_xs_yh in
  let R_xs_j := bestR_j - fR_xs_j in
  let R_xh_ys := bestR_ys - fR_xh_ys in
  let R_xh_yh := bestR_yh - fR_xh_yh in
  let R_xh_j := bestR_j - fR_xh_j in
  let R_r_ys := bestR_ys - fR_r_ys in
  let R_r_yh := bestR_yh - fR_r_yh in
  let R_r_j := bestR_j - fR_r_j in
  let C_xs_ys := bestC_xs - fC_xs_ys in
  let C_xs_yh := bestC_xs - fC_xs_yh in
  let C_xs_j := bestC_xs - fC_xs_j in
  let C_xh_ys := bestC_xh - fC_xh_ys in
  let C_xh_yh := bestC_xh - fC_xh_yh in
  let C_xh_j := bestC_xh - fC_xh_j in
  let C_r_ys := bestC_r - fC_r_ys in
  let C_r_yh := bestC_r - fC_r_yh in
  let C_r_j := bestC_r - fC_r_j in
  0 <= fR_xs_ys <= 1 ->
  0 <= fR_xs_yh <= 1 ->
  0 <= fR_xs_j <= 1 ->
  0 <= fR_xh_ys <= 1 ->
  0 <= fR_xh_yh <= 1 ->
  0 <= fR_xh_j <= 1 ->
  0 <= fR_r_ys <= 1 ->
  0 <= fR_r_yh <= 1 ->
  0 <= fR_r_j <= 1 ->
  0 <= fC_xs_ys <= 1 ->
  0 <= fC_xs_yh <= 1 ->
  0 <= fC_xs_j <= 1 ->
  0 <= fC_xh_ys <= 1 ->
  0 <= fC_xh_yh <= 1 ->
  0 <= fC_xh_j <= 1 ->
  0 <= fC_r_ys <= 1 ->
  0 <= fC_r_yh <= 1 ->
  0 <= fC_r_j <= 1 ->
  0 <= bestR_ys <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestR_j <= 1 ->
  0 <= bestC_xs <= 1 ->
  0 <= bestC_xh <= 1 ->
  0 <= bestC_r <= 1 ->
  R_xs_ys >= 0 ->
  R_xs_yh >= 0 ->
  R_xs_j >= 0 ->
  R_xh_ys >= 0 ->
  R_xh_yh >= 0 ->
  R_xh_j >= 0 ->
  R_r_ys >= 0 ->
  R_r_yh >= 0 ->
  R_r_j >= 0 ->
  C_xs_ys >= 0 ->
  C_xs_yh >= 0 ->
  C_xs_j >= 0 ->
  C_xh_ys >= 0 ->
  C_xh_yh >= 0 ->
  C_xh_j >= 0 ->
  C_r_ys >= 0 ->
  C_r_yh >= 0 ->
  C_r_j >= 0 ->
  R_xh_ys <= R_xs_ys ->
  R_r_ys <= R_xs_ys ->
  0 >= fR_xs_ys (* R(best, ys) <= R(xs, ys) *) ->
  R_xs_ys <= R_xs_yh ->
  R_xs_ys <= R_xs_j ->
  - C_xs_yh <= - C_xh_yh ->
  - C_r_yh <= - C_xh_yh ->
  - C_xh_yh <= - C_xh_ys ->
  - C_xh_yh <= - C_xh_j ->
  0 >= fC_xh_yh (* -C(xh, yh) <= -C(xh, best) *) ->
  R_xs_ys >= C_xh_yh ->
  fC_xs_j = 0 ->
  fR_r_j = 0 ->
  edge B fR_xs_ys fC_xs_ys fR_xs_j fC_xs_j \/
  edge B fR_xs_ys fC_xs_ys fR_xh_ys fC_xh_ys \/
  edge B fR_xs_ys fC_xs_ys fR_r_ys fC_r_ys \/
  edge B fR_xs_j fC_xs_j fR_xh_j fC_xh_j \/
  edge B fR_xs_j fC_xs_j fR_r_j fC_r_j \/
  edge B fR_xh_ys fC_xh_ys fR_xh_j fC_xh_j \/
  edge B fR_xh_ys fC_xh_ys fR_r_ys fC_r_ys \/
  edge B fR_xh_j fC_xh_j fR_r_j fC_r_j \/
  edge B fR_r_ys fC_r_ys fR_r_j fC_r_j.
Proof.
  cbv zeta. intros fR_xs_ys fR_xs_yh fR_xs_j fR_xh_ys fR_xh_yh fR_xh_j fR_r_ys fR_r_yh fR_r_j
    fC_xs_ys fC_xs_yh fC_xs_j fC_xh_ys fC_xh_yh fC_xh_j fC_r_ys fC_r_yh fC_r_j bestR_ys bestR_yh
    bestR_j bestC_xs bestC_xh bestC_r [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13]
    [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29] [H30 H31] [H32
    H33] [H34 H35] [H36 H37] [H38 H39] [H40 H41] [H42 H43] [H44 H45] [H46 H47] H48 H49 H50 H51 H52
    H53 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H67 H68 H69 H71 H72 H73 H75 H76 H78 H79 H80
    H81 H82.
  assert (h0 : 0 <= fR_xs_ys) by (apply (from_le 1 H0); same).
  assert (h26 : 0 <= fC_xh_yh) by (apply (from_le 1 H26); same).
  assert (h41 : 0 <= 1 - bestR_j) by (apply (from_le 1 H41); same).
  assert (h47 : 0 <= 1 - bestC_r) by (apply (from_le 1 H47); same).
  assert (h51 : 0 <= bestR_ys - fR_xh_ys) by (apply (from_le 1 (Rge_le _ _ H51)); same).
  assert (h60 : 0 <= bestC_xh - fC_xh_ys) by (apply (from_le 1 (Rge_le _ _ H60)); same).
  assert (h65 : 0 <= bestC_r - fC_r_j) by (apply (from_le 1 (Rge_le _ _ H65)); same).
  assert (h69 : 0 <= -fR_xs_ys) by (apply (from_le 1 (Rge_le _ _ H69)); same).
  assert (h72 : 0 <= fR_xs_ys + bestR_j - fR_xs_j - bestR_ys) by (apply (from_le 1 H72); same).
  assert (h79 : 0 <= -fC_xh_yh) by (apply (from_le 1 (Rge_le _ _ H79)); same).
  assert (h80 : 0 <= fC_xh_yh + bestR_ys - fR_xs_ys - bestC_xh) by (apply (from_le 1 (Rge_le _ _ H80)); same).
  assert (h81 : fC_xs_j = 0) by (apply (from_eq 1 H81); same).
  assert (h82 : fR_r_j = 0) by (apply (from_eq 1 H82); same).
  apply (edge_rule B fR_xs_ys fC_xs_ys fR_xh_ys fC_xh_ys).
  { intro found. do 1 right. left. exact found. }
  { intros H83 H84.
    assert (h83 : 0 < 2*fR_xs_ys + th - 3) by (apply (from_lt 2 H83); same).
    assert (z0 : fR_xs_ys = 0) by (apply (squeezed (h0) (h69) (whole 1) (whole 1) (Rle_refl 0)); expand).
    apply (leaf_rule (whole 1 *! h83) (
      weak (positive [3; -1]%Z computed) +?
      multiple (-2) z0)). expand. }
  { intros H83 H84.
    assert (h84 : 0 < 2*fC_xh_ys + th - 3) by (apply (from_lt 2 H84); same).
    apply (edge_rule B fR_xs_j fC_xs_j fR_r_j fC_r_j).
    { intro found. do 4 right. left. exact found. }
    { intros H85 H86.
      assert (h86 : 0 < 2*fR_r_j + th - 3) by (apply (from_lt 2 H86); same).
      apply (leaf_rule (whole 1 *! h86) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h82)). expand. }
    { intros H85 H86.
      assert (h85 : 0 < 2*fC_xs_j + th - 3) by (apply (from_lt 2 H85); same).
      apply (leaf_rule (whole 1 *! h85) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h81)). expand. }
    { intros H85 H86 H87 H88 H89.
      assert (h85 : 0 < 2*fR_xs_j + th - 3) by (apply (from_lt 2 H85); same).
      assert (h89 : 0 < 2*fR_xs_j*fC_r_j + fR_xs_j*th + 3*fR_r_j + 3*fC_xs_j + fC_r_j*th - 3*fR_xs_j - 2*fR_r_j*fC_xs_j - fR_r_j*th - fC_xs_j*th - 3*fC_r_j) by (apply (from_lt 2 H89); same).
      assert (z2 : fC_xh_yh = 0) by (apply (squeezed (h26) (h79) (whole 1) (whole 1) (Rle_refl 0)); expand).
      apply (leaf_rule (whole 2 *! h89) (
        ((weak (whole 2) *? h65 *? weak h85 +?
        weak (whole 2) *? h47 *? weak h85) +?
        (weak (positive [-1; 1]%Z computed) *? weak h84 +?
        weak (positive [-2; 2]%Z computed) *? h60 +?
        weak (positive [-2; 2]%Z computed) *? h80)) +?
        ((weak (positive [-2; 2]%Z computed) *? h72 +?
        weak (positive [-2; 2]%Z computed) *? h41 +?
        multiple (4*fR_r_j + 2*th - 6) h81) +?
        (multiple (2*th - 6) h82 +?
        multiple (2 - 2*th) z2 +?
        multiple (-1) th_root)))). expand. }
    { intros H85 H86 H87 H88 H89.
      assert (h86 : 0 < 2*fR_r_j + th - 3) by (apply (from_lt 2 H86); same).
      apply (leaf_rule (whole 1 *! h86) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h82)). expand. } }
  { intros H83 H84 H85 H86 H87.
    assert (h83 : 0 < 2*fR_xs_ys + th - 3) by (apply (from_lt 2 H83); same).
    assert (z0 : fR_xs_ys = 0) by (apply (squeezed (h0) (h69) (whole 1) (whole 1) (Rle_refl 0)); expand).
    apply (leaf_rule (whole 1 *! h83) (
      weak (positive [3; -1]%Z computed) +?
      multiple (-2) z0)). expand. }
  { intros H83 H84 H85 H86 H87.
    assert (h84 : 0 < 2*fR_xh_ys + th - 3) by (apply (from_lt 2 H84); same).
    apply (edge_rule B fR_xs_j fC_xs_j fR_r_j fC_r_j).
    { intro found. do 4 right. left. exact found. }
    { intros H88 H89.
      assert (h89 : 0 < 2*fR_r_j + th - 3) by (apply (from_lt 2 H89); same).
      apply (leaf_rule (whole 1 *! h89) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h82)). expand. }
    { intros H88 H89.
      assert (h88 : 0 < 2*fC_xs_j + th - 3) by (apply (from_lt 2 H88); same).
      apply (leaf_rule (whole 1 *! h88) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h81)). expand. }
    { intros H88 H89 H90 H91 H92.
      assert (h88 : 0 < 2*fR_xs_j + th - 3) by (apply (from_lt 2 H88); same).
      assert (h92 : 0 < 2*fR_xs_j*fC_r_j + fR_xs_j*th + 3*fR_r_j + 3*fC_xs_j + fC_r_j*th - 3*fR_xs_j - 2*fR_r_j*fC_xs_j - fR_r_j*th - fC_xs_j*th - 3*fC_r_j) by (apply (from_lt 2 H92); same).
      assert (z2 : fR_xs_ys = 0) by (apply (squeezed (h0) (h69) (whole 1) (whole 1) (Rle_refl 0)); expand).
      apply (leaf_rule (whole 2 *! h92) (
        ((weak (whole 2) *? h65 *? weak h88 +?
        weak (whole 2) *? h47 *? weak h88) +?
        (weak (positive [-1; 1]%Z computed) *? weak h84 +?
        weak (positive [-2; 2]%Z computed) *? h51 +?
        weak (positive [-2; 2]%Z computed) *? h72)) +?
        ((weak (positive [-2; 2]%Z computed) *? h41 +?
        multiple (4*fR_r_j + 2*th - 6) h81) +?
        (multiple (2*th - 6) h82 +?
        multiple (2 - 2*th) z2 +?
        multiple (-1) th_root)))). expand. }
    { intros H88 H89 H90 H91 H92.
      assert (h89 : 0 < 2*fR_r_j + th - 3) by (apply (from_lt 2 H89); same).
      apply (leaf_rule (whole 1 *! h89) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h82)). expand. } }
Qed.

(* case 2 *)
Theorem bound_case_2 :
  forall fR_xs_ys fR_xs_yh fR_xs_c fR_xh_ys fR_xh_yh fR_xh_c fR_i_ys fR_i_yh fR_i_c fC_xs_ys
    fC_xs_yh fC_xs_c fC_xh_ys fC_xh_yh fC_xh_c fC_i_ys fC_i_yh fC_i_c bestR_ys bestR_yh bestR_c
    bestC_xs bestC_xh bestC_i : R,
  let R_xs_ys := bestR_ys - fR_xs_ys in
  let R_xs_yh := bestR_yh - fR_xs_yh in
  let R_xs_c := bestR_c - fR_xs_c in
  let R_xh_ys := bestR_ys - fR_xh_ys in
  let R_xh_yh := bestR_yh - fR_xh_yh in
  let R_xh_c := bestR_c - fR_xh_c in
  let R_i_ys := bestR_ys - fR_i_ys in
  let R_i_yh := bestR_yh - fR_i_yh in
  let R_i_c := bestR_c - fR_i_c in
  let C_xs_ys := bestC_xs - fC_xs_ys in
  let C_xs_yh := bestC_xs - fC_xs_yh in
  let C_xs_c := bestC_xs - fC_xs_c in
  let C_xh_ys := bestC_xh - fC_xh_ys in
  let C_xh_yh := bestC_xh - fC_xh_yh in
  let C_xh_c := bestC_xh - fC_xh_c in
  let C_i_ys := bestC_i - fC_i_ys in
  let C_i_yh := bestC_i - fC_i_yh in
  let C_i_c := bestC_i - fC_i_c in
  0 <= fR_xs_ys <= 1 ->
  0 <= fR_xs_yh <= 1 ->
  0 <= fR_xs_c <= 1 ->
  0 <= fR_xh_ys <= 1 ->
  0 <= fR_xh_yh <= 1 ->
  0 <= fR_xh_c <= 1 ->
  0 <= fR_i_ys <= 1 ->
  0 <= fR_i_yh <= 1 ->
  0 <= fR_i_c <= 1 ->
  0 <= fC_xs_ys <= 1 ->
  0 <= fC_xs_yh <= 1 ->
  0 <= fC_xs_c <= 1 ->
  0 <= fC_xh_ys <= 1 ->
  0 <= fC_xh_yh <= 1 ->
  0 <= fC_xh_c <= 1 ->
  0 <= fC_i_ys <= 1 ->
  0 <= fC_i_yh <= 1 ->
  0 <= fC_i_c <= 1 ->
  0 <= bestR_ys <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestC_xs <= 1 ->
  0 <= bestC_xh <= 1 ->
  0 <= bestC_i <= 1 ->
  R_xs_ys >= 0 ->
  R_xs_yh >= 0 ->
  R_xs_c >= 0 ->
  R_xh_ys >= 0 ->
  R_xh_yh >= 0 ->
  R_xh_c >= 0 ->
  R_i_ys >= 0 ->
  R_i_yh >= 0 ->
  R_i_c >= 0 ->
  C_xs_ys >= 0 ->
  C_xs_yh >= 0 ->
  C_xs_c >= 0 ->
  C_xh_ys >= 0 ->
  C_xh_yh >= 0 ->
  C_xh_c >= 0 ->
  C_i_ys >= 0 ->
  C_i_yh >= 0 ->
  C_i_c >= 0 ->
  R_xh_ys <= R_xs_ys ->
  R_i_ys <= R_xs_ys ->
  0 >= fR_xs_ys (* R(best, ys) <= R(xs, ys) *) ->
  R_xs_ys <= R_xs_yh ->
  R_xs_ys <= R_xs_c ->
  - C_xs_yh <= - C_xh_yh ->
  - C_i_yh <= - C_xh_yh ->
  - C_xh_yh <= - C_xh_ys ->
  - C_xh_yh <= - C_xh_c ->
  0 >= fC_xh_yh (* -C(xh, yh) <= -C(xh, best) *) ->
  R_xs_ys <= C_xh_yh ->
  fR_i_yh = 0 ->
  fC_i_c = 0 ->
  edge B fR_xh_yh fC_xh_yh fR_xh_ys fC_xh_ys \/
  edge B fR_xh_yh fC_xh_yh fR_xh_c fC_xh_c \/
  edge B fR_xh_yh fC_xh_yh fR_i_yh fC_i_yh \/
  edge B fR_xh_ys fC_xh_ys fR_xh_c fC_xh_c \/
  edge B fR_xh_ys fC_xh_ys fR_i_ys fC_i_ys \/
  edge B fR_xh_c fC_xh_c fR_i_c fC_i_c \/
  edge B fR_i_yh fC_i_yh fR_i_ys fC_i_ys \/
  edge B fR_i_yh fC_i_yh fR_i_c fC_i_c \/
  edge B fR_i_ys fC_i_ys fR_i_c fC_i_c.
Proof.
  cbv zeta. intros fR_xs_ys fR_xs_yh fR_xs_c fR_xh_ys fR_xh_yh fR_xh_c fR_i_ys fR_i_yh fR_i_c
    fC_xs_ys fC_xs_yh fC_xs_c fC_xh_ys fC_xh_yh fC_xh_c fC_i_ys fC_i_yh fC_i_c bestR_ys bestR_yh
    bestR_c bestC_xs bestC_xh bestC_i [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13]
    [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29] [H30 H31] [H32
    H33] [H34 H35] [H36 H37] [H38 H39] [H40 H41] [H42 H43] [H44 H45] [H46 H47] H48 H49 H50 H51 H52
    H53 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H67 H68 H69 H71 H72 H73 H75 H76 H78 H79 H80
    H81 H82.
  assert (h0 : 0 <= fR_xs_ys) by (apply (from_le 1 H0); same).
  assert (h26 : 0 <= fC_xh_yh) by (apply (from_le 1 H26); same).
  assert (h39 : 0 <= 1 - bestR_yh) by (apply (from_le 1 H39); same).
  assert (h47 : 0 <= 1 - bestC_i) by (apply (from_le 1 H47); same).
  assert (h51 : 0 <= bestR_ys - fR_xh_ys) by (apply (from_le 1 (Rge_le _ _ H51)); same).
  assert (h52 : 0 <= bestR_yh - fR_xh_yh) by (apply (from_le 1 (Rge_le _ _ H52)); same).
  assert (h60 : 0 <= bestC_xh - fC_xh_ys) by (apply (from_le 1 (Rge_le _ _ H60)); same).
  assert (h69 : 0 <= -fR_xs_ys) by (apply (from_le 1 (Rge_le _ _ H69)); same).
  assert (h75 : 0 <= fC_xh_yh + bestC_i - fC_i_yh - bestC_xh) by (apply (from_le 1 H75); same).
  assert (h79 : 0 <= -fC_xh_yh) by (apply (from_le 1 (Rge_le _ _ H79)); same).
  assert (h80 : 0 <= fR_xs_ys + bestC_xh - fC_xh_yh - bestR_ys) by (apply (from_le 1 H80); same).
  assert (h81 : fR_i_yh = 0) by (apply (from_eq 1 H81); same).
  apply (edge_rule B fR_xh_yh fC_xh_yh fR_xh_ys fC_xh_ys).
  { intro found. left. exact found. }
  { intros H83 H84.
    assert (h84 : 0 < 2*fR_xh_ys + th - 3) by (apply (from_lt 2 H84); same).
    apply (edge_rule B fR_xh_yh fC_xh_yh fR_i_yh fC_i_yh).
    { intro found. do 2 right. left. exact found. }
    { intros H85 H86.
      assert (h86 : 0 < 2*fR_i_yh + th - 3) by (apply (from_lt 2 H86); same).
      apply (leaf_rule (whole 1 *! h86) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h81)). expand. }
    { intros H85 H86.
      assert (h85 : 0 < 2*fC_xh_yh + th - 3) by (apply (from_lt 2 H85); same).
      assert (z0 : fC_xh_yh = 0) by (apply (squeezed (h26) (h79) (whole 1) (whole 1) (Rle_refl 0)); expand).
      apply (leaf_rule (whole 1 *! h85) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) z0)). expand. }
    { intros H85 H86 H87 H88 H89.
      assert (h86 : 0 < 2*fC_i_yh + th - 3) by (apply (from_lt 2 H86); same).
      assert (h89 : 0 < 2*fR_xh_yh*fC_i_yh + fR_xh_yh*th + 3*fR_i_yh + 3*fC_xh_yh + fC_i_yh*th - 3*fR_xh_yh - 2*fR_i_yh*fC_xh_yh - fR_i_yh*th - fC_xh_yh*th - 3*fC_i_yh) by (apply (from_lt 2 H89); same).
      assert (z1 : fR_xs_ys = 0) by (apply (squeezed (h0) (h69) (whole 1) (whole 1) (Rle_refl 0)); expand).
      assert (z2 : fC_xh_yh = 0) by (apply (squeezed (h26) (h79) (whole 1) (whole 1) (Rle_refl 0)); expand).
      apply (leaf_rule (whole 2 *! h89) (
        ((weak (whole 2) *? h52 *? weak h86 +?
        weak (whole 2) *? h39 *? weak h86) +?
        (weak (positive [-1; 1]%Z computed) *? weak h84 +?
        weak (positive [-2; 2]%Z computed) *? h51 +?
        weak (positive [-2; 2]%Z computed) *? h80)) +?
        ((weak (positive [-2; 2]%Z computed) *? h75 +?
        weak (positive [-2; 2]%Z computed) *? h47 +?
        multiple (4*fC_xh_yh + 2*th - 6) h81) +?
        (multiple (2 - 2*th) z1 +?
        multiple (2*th - 6) z2 +?
        multiple (-1) th_root)))). expand. }
    { intros H85 H86 H87 H88 H89.
      assert (h86 : 0 < 2*fR_i_yh + th - 3) by (apply (from_lt 2 H86); same).
      apply (leaf_rule (whole 1 *! h86) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h81)). expand. } }
  { intros H83 H84.
    assert (h83 : 0 < 2*fC_xh_yh + th - 3) by (apply (from_lt 2 H83); same).
    assert (z0 : fC_xh_yh = 0) by (apply (squeezed (h26) (h79) (whole 1) (whole 1) (Rle_refl 0)); expand).
    apply (leaf_rule (whole 1 *! h83) (
      weak (positive [3; -1]%Z computed) +?
      multiple (-2) z0)). expand. }
  { intros H83 H84 H85 H86 H87.
    assert (h84 : 0 < 2*fC_xh_ys + th - 3) by (apply (from_lt 2 H84); same).
    apply (edge_rule B fR_xh_yh fC_xh_yh fR_i_yh fC_i_yh).
    { intro found. do 2 right. left. exact found. }
    { intros H88 H89.
      assert (h89 : 0 < 2*fR_i_yh + th - 3) by (apply (from_lt 2 H89); same).
      apply (leaf_rule (whole 1 *! h89) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h81)). expand. }
    { intros H88 H89.
      assert (h88 : 0 < 2*fC_xh_yh + th - 3) by (apply (from_lt 2 H88); same).
      assert (z0 : fC_xh_yh = 0) by (apply (squeezed (h26) (h79) (whole 1) (whole 1) (Rle_refl 0)); expand).
      apply (leaf_rule (whole 1 *! h88) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) z0)). expand. }
    { intros H88 H89 H90 H91 H92.
      assert (h89 : 0 < 2*fC_i_yh + th - 3) by (apply (from_lt 2 H89); same).
      assert (h92 : 0 < 2*fR_xh_yh*fC_i_yh + fR_xh_yh*th + 3*fR_i_yh + 3*fC_xh_yh + fC_i_yh*th - 3*fR_xh_yh - 2*fR_i_yh*fC_xh_yh - fR_i_yh*th - fC_xh_yh*th - 3*fC_i_yh) by (apply (from_lt 2 H92); same).
      assert (z1 : fC_xh_yh = 0) by (apply (squeezed (h26) (h79) (whole 1) (whole 1) (Rle_refl 0)); expand).
      apply (leaf_rule (whole 2 *! h92) (
        (weak (whole 2) *? h52 *? weak h89 +?
        weak (whole 2) *? h39 *? weak h89 +?
        weak (positive [-2; 2]%Z computed) *? h60 +?
        weak (positive [-2; 2]%Z computed) *? h75) +?
        ((weak (positive [-2; 2]%Z computed) *? h47 +?
        weak (positive [-1; 1]%Z computed) *? weak h84) +?
        (multiple (4*fC_xh_yh + 2*th - 6) h81 +?
        multiple (-4) z1 +?
        multiple (-1) th_root)))). expand. }
    { intros H88 H89 H90 H91 H92.
      assert (h89 : 0 < 2*fR_i_yh + th - 3) by (apply (from_lt 2 H89); same).
      apply (leaf_rule (whole 1 *! h89) (
        weak (positive [3; -1]%Z computed) +?
        multiple (-2) h81)). expand. } }
  { intros H83 H84 H85 H86 H87.
    assert (h83 : 0 < 2*fC_xh_yh + th - 3) by (apply (from_lt 2 H83); same).
    assert (z0 : fC_xh_yh = 0) by (apply (squeezed (h26) (h79) (whole 1) (whole 1) (Rle_refl 0)); expand).
    apply (leaf_rule (whole 1 *! h83) (
      weak (positive [3; -1]%Z computed) +?
      multiple (-2) z0)). expand. }
Qed.
