(* BBM, second algorithm (stated relations): the regret is at most B = (9 - sqrt(6))/18 ~ 0.3639172366. *)
(* constructor: simple *)
(* case 1: *)
(*   variable: g1 in [0, 1] *)
(*   variable: h2 in [0, 1] *)
(*   variable: d1 in [0, 1] *)
(*   assumed: h2 <= g1 *)
(*   assumed: fR(xh, y) <= (1 - d1)*g1 *)
(*   assumed: fR(xh, b) <= 1 - (1 - d1)*h2 *)
(*   assumed: fC(xh, y) <= (1 - d1)*h2 + d1*(1 - g1) *)
(*   assumed: fC(xh, b) == 0 *)
(*   when: g1 <= 1/3 *)
(*   assumed: d1 == 0 *)
(*   mixes: xh with y, b *)
(* case 2: *)
(*   variable: g1 in [0, 1] *)
(*   variable: h2 in [0, 1] *)
(*   variable: d1 in [0, 1] *)
(*   assumed: h2 <= g1 *)
(*   assumed: fR(xh, y) <= (1 - d1)*g1 *)
(*   assumed: fR(xh, b) <= 1 - (1 - d1)*h2 *)
(*   assumed: fC(xh, y) <= (1 - d1)*h2 + d1*(1 - g1) *)
(*   assumed: fC(xh, b) == 0 *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 >= 0 *)
(*   assumed: (d1 + 1 - g1)^2*g1*(1 - 2*g1) == (1 - g1)^2*(g1*(1 - 2*g1) + 3*g1 - 1) *)
(*   assumed: g1 <= 1/2 *)
(*   mixes: xh with y, b *)
(* case 3: *)
(*   variable: g1 in [0, 1] *)
(*   variable: h2 in [0, 1] *)
(*   variable: d1 in [0, 1] *)
(*   assumed: h2 <= g1 *)
(*   assumed: fR(xh, y) <= (1 - d1)*g1 *)
(*   assumed: fR(xh, b) <= 1 - (1 - d1)*h2 *)
(*   assumed: fC(xh, y) <= (1 - d1)*h2 + d1*(1 - g1) *)
(*   assumed: fC(xh, b) == 0 *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 < 0 *)
(*   assumed: d1 == 1 *)
(*   mixes: xh with y, b *)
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

(* th is a root of th^2 - 6, within the radius of the centre below. *)
Lemma th_exists : {x : R | Rabs (x - Q2R (24494897427831781 # 10000000000000000)) <= Q2R (1 # 10000000000000000) /\ horner [-6; 0; 1]%Z x = 0}.
Proof. apply root_exists. vm_compute. reflexivity. Qed.
Definition th : R := proj1_sig th_exists.
Lemma th_root : horner [-6; 0; 1]%Z th = 0.
Proof. pose proof (proj2 (proj2_sig th_exists)) as root. fold th in root. cbv [horner] in *. lra. Qed.
Lemma positive p : above p (24494897427831781 # 10000000000000000) (1 # 10000000000000000) = true -> 0 < horner p th.
Proof. apply above_holds, (proj1 (proj2_sig th_exists)). Qed.

(* From here on IZR is applied to numerals, so ring need not walk their bits. *)
Ltac numeral t := match t with IZR ?k => k | _ => constr:(InitialRing.NotConstant) end.
Add Ring numerals : RTheory
  (morphism R_rm, constants [numeral], power_tac R_power_theory [Rpow_tac]).

Definition B : R := 1/2 - 1/18*th.
Ltac same := cbv [B horner]; field; lra.
Ltac expand := cbv [B horner]; ring.

Lemma B_is : 108*B^2 - 108*B + 25 = 0 /\ 363917236512 / 10^12 < B < 363917236513 / 10^12.
Proof.
  repeat split.
  - replace (108*B^2 - 108*B + 25) with ((1/3) * horner [-6; 0; 1]%Z th) by same.
    rewrite th_root. ring.
  - apply (to_lt 281250000000 (positive [38273277231; -15625000000]%Z computed)); same.
  - apply (to_lt 9000000000000 (positive [-1224744871383; 500000000000]%Z computed)); same.
Qed.

(* case 1 *)
Theorem bound_case_1 :
  forall fR_xh_y fR_xh_b fC_xh_y fC_xh_b g1 h2' d1 : R,
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= g1 <= 1 ->
  0 <= h2' <= 1 ->
  0 <= d1 <= 1 ->
  h2' <= g1 ->
  fR_xh_y <= (1 - d1) * g1 ->
  fR_xh_b <= 1 - (1 - d1) * h2' ->
  fC_xh_y <= (1 - d1) * h2' + d1 * (1 - g1) ->
  fC_xh_b = 0 ->
  g1 <= 1 / 3 ->
  d1 = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_xh_y fR_xh_b fC_xh_y fC_xh_b g1 h2' d1 [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9]
    [H10 H11] [H12 H13] H14 H15 H16 H17 H18 H19 H20.
  assert (h14 : 0 <= g1 - h2') by (apply (from_le 1 H14); same).
  assert (h15 : 0 <= g1 - fR_xh_y - g1*d1) by (apply (from_le 1 H15); same).
  assert (h16 : 0 <= h2'*d1 + 1 - fR_xh_b - h2') by (apply (from_le 1 H16); same).
  assert (h17 : 0 <= h2' + d1 - fC_xh_y - g1*d1 - h2'*d1) by (apply (from_le 1 H17); same).
  assert (h18 : fC_xh_b = 0) by (apply (from_eq 1 H18); same).
  assert (h19 : 0 <= 1 - 3*g1) by (apply (from_le 3 H19); same).
  assert (h20 : d1 = 0) by (apply (from_eq 1 H20); same).
  apply (edge_rule B fR_xh_y fC_xh_y fR_xh_b fC_xh_b).
  { intro found. exact found. }
  { intros H21 H22.
    assert (h21 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H21); same).
    apply (leaf_rule (whole 1 *! h21) (
      weak (whole 6) *? h19 +?
      weak (whole 18) *? h15 +?
      weak (positive [3; -1]%Z computed) +?
      multiple (18*g1) h20)). expand. }
  { intros H21 H22.
    assert (h22 : 0 < 18*fC_xh_b + th - 9) by (apply (from_lt 18 H22); same).
    apply (leaf_rule (whole 1 *! h22) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h18)). expand. }
  { intros H21 H22 H23 H24 H25.
    assert (h21 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H21); same).
    apply (leaf_rule (whole 1 *! h21) (
      weak (whole 6) *? h19 +?
      weak (whole 18) *? h15 +?
      weak (positive [3; -1]%Z computed) +?
      multiple (18*g1) h20)). expand. }
  { intros H21 H22 H23 H24 H25.
    assert (h21 : 0 < 18*fC_xh_y + th - 9) by (apply (from_lt 18 H21); same).
    assert (h22 : 0 < 18*fR_xh_b + th - 9) by (apply (from_lt 18 H22); same).
    apply (leaf_rule (whole 1 *! h21) (
      (weak (whole 18) *? h17 +?
      weak (positive [-72; 36]%Z computed) *? h14 +?
      weak (positive [-24; 12]%Z computed) *? h19) +?
      (weak (positive [5; -2]%Z computed) *? weak h22 +?
      weak (positive [90; -36]%Z computed) *? h16 +?
      multiple (18*g1 + 36*h2'*th - 72*h2' - 18) h20 +?
      multiple (2) th_root))). expand. }
Qed.

(* case 2 *)
Theorem bound_case_2 :
  forall fR_xh_y fR_xh_b fC_xh_y fC_xh_b g1 h2' d1 : R,
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= g1 <= 1 ->
  0 <= h2' <= 1 ->
  0 <= d1 <= 1 ->
  h2' <= g1 ->
  fR_xh_y <= (1 - d1) * g1 ->
  fR_xh_b <= 1 - (1 - d1) * h2' ->
  fC_xh_y <= (1 - d1) * h2' + d1 * (1 - g1) ->
  fC_xh_b = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 >= 0 ->
  (d1 + 1 - g1)^2 * g1 * (1 - 2 * g1) = (1 - g1)^2 * (g1 * (1 - 2 * g1) + 3 * g1 - 1) ->
  g1 <= 1 / 2 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_xh_y fR_xh_b fC_xh_y fC_xh_b g1 h2' d1 [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9]
    [H10 H11] [H12 H13] H14 H15 H16 H17 H18 H19 H20 H21 H22.
  assert (h0 : 0 <= fR_xh_y) by (apply (from_le 1 H0); same).
  assert (h10 : 0 <= h2') by (apply (from_le 1 H10); same).
  assert (h12 : 0 <= d1) by (apply (from_le 1 H12); same).
  assert (h13 : 0 <= 1 - d1) by (apply (from_le 1 H13); same).
  assert (h14 : 0 <= g1 - h2') by (apply (from_le 1 H14); same).
  assert (h15 : 0 <= g1 - fR_xh_y - g1*d1) by (apply (from_le 1 H15); same).
  assert (h16 : 0 <= h2'*d1 + 1 - fR_xh_b - h2') by (apply (from_le 1 H16); same).
  assert (h17 : 0 <= h2' + d1 - fC_xh_y - g1*d1 - h2'*d1) by (apply (from_le 1 H17); same).
  assert (h18 : fC_xh_b = 0) by (apply (from_eq 1 H18); same).
  assert (h19 : 0 <= 3*g1 - 1) by (apply (from_le 3 (Rge_le _ _ H19)); same).
  assert (h20 : 0 <= g1^3 + 1 - g1^2 - 2*g1) by (apply (from_le 1 (Rge_le _ _ H20)); same).
  assert (h21 : 4*g1^3*d1 + 7*g1^2 + g1*d1^2 + 2*g1*d1 + 1 - 3*g1^3 - 2*g1^2*d1^2 - 6*g1^2*d1 - 5*g1 = 0) by (apply (from_eq 1 H21); same).
  assert (h22 : 0 <= 1 - 2*g1) by (apply (from_le 2 H22); same).
  apply (edge_rule B fR_xh_y fC_xh_y fR_xh_b fC_xh_b).
  { intro found. exact found. }
  { intros H23 H24.
    assert (h23 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H23); same).
    apply (split_rule (g1*d1 + 1/2 - g1 - 1/18*th)).
    { intros H25.
      assert (h25 : 0 <= 18*g1*d1 + 9 - 18*g1 - th) by (apply (from_le 18 H25); same).
      apply (leaf_rule (whole 1 *! h23) (
        weak (whole 1) *? h25 +?
        weak (whole 18) *? h15)). expand. }
    { intros H25.
      assert (h25 : 0 < 18*g1 + th - 18*g1*d1 - 9) by (apply (from_lt 18 H25); same).
      apply (leaf_rule (positive [-36; 429]%Z computed *! h25) (
        ((weak (whole 1634) *? h22 *? weak h25 +?
        weak (positive [1144; -16]%Z computed) *? h12 *? h22 *? weak h25) +?
        (weak (positive [3312; -252]%Z computed) *? h13 *? h19 *? h22 *? h22 +?
        weak (positive [306; 30]%Z computed) *? h22 *? h22 *? weak h25 +?
        weak (positive [2574; -36]%Z computed) *? h12 *? h22 *? h22 *? h22)) +?
        ((weak (positive [-1288; 1732]%Z computed) *? h12 *? h19 +?
        weak (positive [320; 2995]%Z computed) *? h12) +?
        (weak (positive [-2898; 2263]%Z computed) *? h13 *? h22 +?
        multiple (20592 - 288*th) h21 +?
        multiple (120*g1 + 16*d1 - 120*g1^2 - 32*g1*d1 - 459) th_root)))). expand. } }
  { intros H23 H24.
    assert (h24 : 0 < 18*fC_xh_b + th - 9) by (apply (from_lt 18 H24); same).
    apply (leaf_rule (whole 1 *! h24) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h18)). expand. }
  { intros H23 H24 H25 H26 H27.
    assert (h23 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H23); same).
    apply (split_rule (g1*d1 + 1/2 - g1 - 1/18*th)).
    { intros H28.
      assert (h28 : 0 <= 18*g1*d1 + 9 - 18*g1 - th) by (apply (from_le 18 H28); same).
      apply (leaf_rule (whole 1 *! h23) (
        weak (whole 1) *? h28 +?
        weak (whole 18) *? h15)). expand. }
    { intros H28.
      assert (h28 : 0 < 18*g1 + th - 18*g1*d1 - 9) by (apply (from_lt 18 H28); same).
      apply (leaf_rule (positive [-36; 429]%Z computed *! h28) (
        ((weak (whole 1634) *? h22 *? weak h28 +?
        weak (positive [1144; -16]%Z computed) *? h12 *? h22 *? weak h28) +?
        (weak (positive [3312; -252]%Z computed) *? h13 *? h19 *? h22 *? h22 +?
        weak (positive [306; 30]%Z computed) *? h22 *? h22 *? weak h28 +?
        weak (positive [2574; -36]%Z computed) *? h12 *? h22 *? h22 *? h22)) +?
        ((weak (positive [-1288; 1732]%Z computed) *? h12 *? h19 +?
        weak (positive [320; 2995]%Z computed) *? h12) +?
        (weak (positive [-2898; 2263]%Z computed) *? h13 *? h22 +?
        multiple (20592 - 288*th) h21 +?
        multiple (120*g1 + 16*d1 - 120*g1^2 - 32*g1*d1 - 459) th_root)))). expand. } }
  { intros H23 H24 H25 H26 H27.
    assert (h23 : 0 < 18*fC_xh_y + th - 9) by (apply (from_lt 18 H23); same).
    assert (h24 : 0 < 18*fR_xh_b + th - 9) by (apply (from_lt 18 H24); same).
    assert (h27 : 0 < 9*fR_xh_y + 18*fR_xh_b*fC_xh_y + fR_xh_b*th + fC_xh_y*th + 9*fC_xh_b - 18*fR_xh_y*fC_xh_b - fR_xh_y*th - 9*fR_xh_b - 9*fC_xh_y - fC_xh_b*th) by (apply (from_lt 18 H27); same).
    apply (split_rule (g1 - g1*d1)).
    { intros H28.
      assert (h28 : 0 <= g1 - g1*d1) by (apply (from_le 1 H28); same).
      apply (split_rule (g1*d1 + h2'*d1 + 1/2 - h2' - d1 - 1/18*th)).
      { intros H29.
        assert (h29 : 0 <= 18*g1*d1 + 18*h2'*d1 + 9 - 18*h2' - 18*d1 - th) by (apply (from_le 18 H29); same).
        apply (leaf_rule (whole 1 *! h23) (
          weak (whole 1) *? h29 +?
          weak (whole 18) *? h17)). expand. }
      { intros H29.
        assert (h29 : 0 < 18*h2' + 18*d1 + th - 18*g1*d1 - 18*h2'*d1 - 9) by (apply (from_lt 18 H29); same).
        apply (split_rule (h2' - h2'*d1 - 1/18*th - 1/2)).
        { intros H30.
          assert (h30 : 0 <= 18*h2' - 18*h2'*d1 - th - 9) by (apply (from_le 18 H30); same).
          apply (leaf_rule (whole 1 *! h24) (
            weak (whole 1) *? h30 +?
            weak (whole 18) *? h16)). expand. }
        { intros H30.
          assert (h30 : 0 < 18*h2'*d1 + th + 9 - 18*h2') by (apply (from_lt 18 H30); same).
          pose (m0 := 39805695222912*g1^3*d1 + 576634337856*g1^3*th + 21104989506864*g1^2*h2' + 46228777764480*g1^2*d1 + 8057802415608*g1^2*th + 1273264457472*g1*h2'*d1*th + 67121374457088*g1*h2' + 6270445828440*g1*d1*th + 53052685728*g1*th^2 + 67002412373352*g1 + 4396385157840*h2'*d1^2 + 1279161611496*h2'*d1*th + 23960819926512*h2'*d1 + 630735074712*h2'*th + 246041734032*d1^3*th + 4613105307672*d1^3 + 10512107478000*d1 + 2369192797980*th - 6394910381352*fR_xh_y - 6394910381352*fC_xh_b - 36542832379560*g1^3 - 19300332321216*g1^2*h2'*d1 - 335096569296*g1^2*h2'*th - 2740506930720*g1^2*d1*th - 71713191986496*g1^2 - 59464613259792*g1*h2'*d1 - 4418483358888*g1*h2'*th - 2952500808384*g1*d1^3 - 1697546042928*g1*d1^2 - 62701454268936*g1*d1 - 5711240625516*g1*th - 32185585683000*h2' - 403608310200*d1^2*th - 1761586153632*d1^2 - 2383537541940*d1*th - 150514691766*th^2 - 11900888124264).
          apply (leaf_rule (positive [23111711344512; -6394910381352]%Z computed *! h27) (
            (((weak (whole 6373543811328) *? h12 *? h12 *? h19 *? square (6*g1 - th) +?
            weak (positive [4138217253936; -456751155120]%Z computed) *? h12 *? h19 *? h22 *? square (6*g1 - th) +?
            weak (positive [3869158139559; -412399426853]%Z computed) *? h22 *? h22 *? square (6*g1 - th)) +?
            (weak (positive [2887241655843; 170109435198]%Z computed) *? h12 *? h22 *? square (6*g1 - th) +?
            weak (positive [5320496408715; 216610575354]%Z computed) *? h12 *? square (6*g1 - th) +?
            weak (positive [4613105307672; 246041734032]%Z computed) *? h12 *? h12 *? h13 *? square (6*g1 - th) +?
            weak (positive [-151104259010016; 86254690224096]%Z computed) *? h12 *? h14 *? h19 *? h28)) +?
            ((weak (positive [1406112639516; -83774142324]%Z computed) *? h14 *? h22 *? h22 *? square (6*d1 + th - 6) +?
            weak (positive [6290690168952; -811564981256]%Z computed) *? h20 *? square (6*g1 - th) +?
            weak (positive [786336271119; -101445622657]%Z computed) *? h22 *? h22 *? h22 *? square (6*g1 - th) +?
            weak (positive [246374864388720; -80665904776680]%Z computed) *? h15) +?
            (weak (positive [23111711344512; -6394910381352]%Z computed) *? h17 *? weak h24 +?
            weak (positive [23111711344512; -6394910381352]%Z computed) *? h16 *? weak h29 +?
            weak (positive [21835726828128; -7127641240992]%Z computed) *? h13 *? h14 *? weak h30 +?
            weak (positive [2391948931032; -208798853652]%Z computed) *? h12 *? h12 *? square (6*g1 - th)))) +?
            (((weak (positive [-907234592886; 707340451104]%Z computed) *? h12 *? h22 *? square (6*d1 + th - 6) +?
            weak (positive [539596535283504; -208626136564896]%Z computed) *? h13 *? h13 *? h14 *? h22 +?
            weak (positive [637992258192; 366365429820]%Z computed) *? h13 *? h13 *? square (6*h2' - th)) +?
            (weak (positive [-238280421373; 123988348902]%Z computed) *? weak h29 *? square (6*g1 - th) +?
            weak (positive [-18255518946; 315996440004]%Z computed) *? h10 *? h12 *? square (6*g1 - th) +?
            weak (positive [-8497920198780; 3607844392080]%Z computed) *? h14 *? h22 *? square (6*d1 + th - 6) +?
            weak (positive [1244104076952; -241537768560]%Z computed) *? h20 *? square (6*d1 + th - 6))) +?
            ((weak (positive [-53171952759; 26526342864]%Z computed) *? h22 *? weak h30 *? square (6*g1 - th) +?
            weak (positive [2926139725116; -1139019066360]%Z computed) *? h10 *? h19 *? square (6*d1 + th - 6) +?
            weak (positive [-319031716554; 159158057184]%Z computed) *? h10 *? h12 *? h22 *? square (6*g1 - th) +?
            weak (positive [304926214968288; -123954393466224]%Z computed) *? h13 *? h14 *? h22 *? h28) +?
            (weak (positive [1676085477498; -666333495432]%Z computed) *? h12 *? square (6*d1 + th - 6) +?
            multiple (223463731712544*g1 + 11459380117248*h2'*th + 91812326584752 - 24664562376480*g1*th - 22970283591888*h2' - 4428751212576*d1*th - 83035895538096*d1 - 42826139397216*th) h21 +?
            multiple (416010804201216*fR_xh_y + 80665904776680*th - 115108386864336*fR_xh_y*th - 246374864388720) h18 +?
            multiple m0 th_root))))). cbv [m0]. expand. } } }
    { intros H28.
      assert (h28 : 0 < g1*d1 - g1) by (apply (from_lt 1 H28); same).
      apply (leaf_rule (whole 1 *! h28) (
        weak (whole 1) *? h0 +?
        weak (whole 1) *? h15)). expand. } }
Qed.

(* case 3 *)
Theorem bound_case_3 :
  forall fR_xh_y fR_xh_b fC_xh_y fC_xh_b g1 h2' d1 : R,
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= g1 <= 1 ->
  0 <= h2' <= 1 ->
  0 <= d1 <= 1 ->
  h2' <= g1 ->
  fR_xh_y <= (1 - d1) * g1 ->
  fR_xh_b <= 1 - (1 - d1) * h2' ->
  fC_xh_y <= (1 - d1) * h2' + d1 * (1 - g1) ->
  fC_xh_b = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 <= 0 ->
  d1 = 1 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_xh_y fR_xh_b fC_xh_y fC_xh_b g1 h2' d1 [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9]
    [H10 H11] [H12 H13] H14 H15 H16 H17 H18 H19 H20 H21.
  assert (h3 : 0 <= 1 - fR_xh_b) by (apply (from_le 1 H3); same).
  assert (h15 : 0 <= g1 - fR_xh_y - g1*d1) by (apply (from_le 1 H15); same).
  assert (h17 : 0 <= h2' + d1 - fC_xh_y - g1*d1 - h2'*d1) by (apply (from_le 1 H17); same).
  assert (h18 : fC_xh_b = 0) by (apply (from_eq 1 H18); same).
  assert (h19 : 0 <= 3*g1 - 1) by (apply (from_le 3 (Rge_le _ _ H19)); same).
  assert (h20 : 0 <= g1^2 + 2*g1 - g1^3 - 1) by (apply (from_le 1 H20); same).
  assert (h21 : d1 - 1 = 0) by (apply (from_eq 1 H21); same).
  apply (edge_rule B fR_xh_y fC_xh_y fR_xh_b fC_xh_b).
  { intro found. exact found. }
  { intros H22 H23.
    assert (h22 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H22); same).
    apply (leaf_rule (whole 1 *! h22) (
      weak (whole 18) *? h15 +?
      weak (positive [9; -1]%Z computed) +?
      multiple (18*g1) h21)). expand. }
  { intros H22 H23.
    assert (h23 : 0 < 18*fC_xh_b + th - 9) by (apply (from_lt 18 H23); same).
    apply (leaf_rule (whole 1 *! h23) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h18)). expand. }
  { intros H22 H23 H24 H25 H26.
    assert (h22 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H22); same).
    apply (leaf_rule (whole 1 *! h22) (
      weak (whole 18) *? h15 +?
      weak (positive [9; -1]%Z computed) +?
      multiple (18*g1) h21)). expand. }
  { intros H22 H23 H24 H25 H26.
    assert (h22 : 0 < 18*fC_xh_y + th - 9) by (apply (from_lt 18 H22); same).
    assert (h26 : 0 < 9*fR_xh_y + 18*fR_xh_b*fC_xh_y + fR_xh_b*th + fC_xh_y*th + 9*fC_xh_b - 18*fR_xh_y*fC_xh_b - fR_xh_y*th - 9*fR_xh_b - 9*fC_xh_y - fC_xh_b*th) by (apply (from_lt 18 H26); same).
    apply (leaf_rule (whole 63 *! h26) (
      (weak (whole 63) *? h3 *? weak h22 +?
      weak (positive [567; -63]%Z computed) *? h15 +?
      weak (positive [567; 63]%Z computed) *? h17 +?
      weak (positive [9; 1]%Z computed) *? h19 *? h19 *? h19) +?
      (weak (positive [243; 27]%Z computed) *? h20 +?
      weak (positive [252; -98]%Z computed) +?
      multiple (1134*fR_xh_y + 63*th - 567) h18 +?
      multiple (1134*g1 + 63*h2'*th + 567*h2' - 63*th - 567) h21))). expand. }
Qed.
