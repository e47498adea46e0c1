(* DMP07: the regret is at most B = (299 - 99*sqrt(5))/200 ~ 0.3881463512. *)
(* constructor: strong *)
(* parameter: delta = 1/100, not 0 as in the text *)
(* variable: vR in [0, 1] *)
(* variable: vC in [0, 1] *)
(* step: x, y, a, b = dmp_pair(), with vR, vC *)
(* mixes: x, a with y, b *)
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

Definition B : R := 299/200 - 99/200*th.
Ltac same := cbv [B horner]; field; lra.
Ltac expand := cbv [B horner]; ring.

Lemma B_is : 10000*B^2 - 29900*B + 10099 = 0 /\ 388146351137 / 10^12 < B < 388146351138 / 10^12.
Proof.
  repeat split.
  - replace (10000*B^2 - 29900*B + 10099) with ((9801/4) * horner [-5; 0; 1]%Z th) by same.
    rewrite th_root. ring.
  - apply (to_lt 1000000000000 (positive [1106853648863; -495000000000]%Z computed)); same.
  - apply (to_lt 500000000000 (positive [-553426824431; 247500000000]%Z computed)); same.
Qed.

Theorem bound :
  forall fR_x_y fR_x_b fR_a_y fR_a_b fC_x_y fC_x_b fC_a_y fC_a_b bestR_y bestR_b bestC_x bestC_a vR
    vC : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_a_y := bestR_y - fR_a_y in
  let R_a_b := bestR_b - fR_a_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_a_y := bestC_a - fC_a_y in
  let C_a_b := bestC_a - fC_a_b in
  let delta := 1/100 in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_a_y <= 1 ->
  0 <= fR_a_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_a_y <= 1 ->
  0 <= fC_a_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_a <= 1 ->
  0 <= vR <= 1 ->
  0 <= vC <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_a_y >= 0 ->
  R_a_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_a_y >= 0 ->
  C_a_b >= 0 ->
  R_a_b >= vR - delta ->
  R_a_y >= vR - delta ->
  R_x_b >= vR - delta ->
  vR >= R_x_y ->
  vR >= R_a_y ->
  vR >= bestR_y (* vR >= R(best, y) *) ->
  C_a_b >= vC - delta ->
  C_a_y >= vC - delta ->
  C_x_b >= vC - delta ->
  vC >= C_x_y ->
  vC >= C_x_b ->
  vC >= bestC_x (* vC >= C(x, best) *) ->
  (exists on_x on_a on_y on_b,
    0 <= on_x /\ 0 <= on_a /\ on_x + on_a = 1 /\
    0 <= on_y /\ 0 <= on_b /\ on_y + on_b = 1 /\
    on_x * on_y * fR_x_y + on_x * on_b * fR_x_b + on_a * on_y * fR_a_y + on_a * on_b * fR_a_b <= B /\
    on_x * on_y * fC_x_y + on_x * on_b * fC_x_b + on_a * on_y * fC_a_y + on_a * on_b * fC_a_b <= B).
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_a_y fR_a_b fC_x_y fC_x_b fC_a_y fC_a_b bestR_y bestR_b bestC_x
    bestC_a vR vC [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17]
    [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] H28 H29 H30 H31 H32 H33 H34 H35 H36 H37 H38
    H39 H40 H41 H42 H43 H44 H45 H46 H47.
  assert (h19 : 0 <= 1 - bestR_b) by (apply (from_le 1 H19); same).
  assert (h23 : 0 <= 1 - bestC_a) by (apply (from_le 1 H23); same).
  assert (h28 : 0 <= bestR_y - fR_x_y) by (apply (from_le 1 (Rge_le _ _ H28)); same).
  assert (h32 : 0 <= bestC_x - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H32)); same).
  assert (h36 : 0 <= 100*bestR_b + 1 - 100*fR_a_b - 100*vR) by (apply (from_le 100 (Rge_le _ _ H36)); same).
  assert (h37 : 0 <= 100*bestR_y + 1 - 100*fR_a_y - 100*vR) by (apply (from_le 100 (Rge_le _ _ H37)); same).
  assert (h38 : 0 <= 100*bestR_b + 1 - 100*fR_x_b - 100*vR) by (apply (from_le 100 (Rge_le _ _ H38)); same).
  assert (h41 : 0 <= vR - bestR_y) by (apply (from_le 1 (Rge_le _ _ H41)); same).
  assert (h42 : 0 <= 100*bestC_a + 1 - 100*fC_a_b - 100*vC) by (apply (from_le 100 (Rge_le _ _ H42)); same).
  assert (h43 : 0 <= 100*bestC_a + 1 - 100*fC_a_y - 100*vC) by (apply (from_le 100 (Rge_le _ _ H43)); same).
  assert (h44 : 0 <= 100*bestC_x + 1 - 100*fC_x_b - 100*vC) by (apply (from_le 100 (Rge_le _ _ H44)); same).
  assert (h47 : 0 <= vC - bestC_x) by (apply (from_le 1 (Rge_le _ _ H47)); same).
  apply (probe_rule B ((1/2*th - 1/2) * (1/2*th - 1/2) * fR_x_y + (1/2*th - 1/2) * (3/2 - 1/2*th) * fR_x_b + (3/2 - 1/2*th) * (1/2*th - 1/2) * fR_a_y + (3/2 - 1/2*th) * (3/2 - 1/2*th) * fR_a_b) ((1/2*th - 1/2) * (1/2*th - 1/2) * fC_x_y + (1/2*th - 1/2) * (3/2 - 1/2*th) * fC_x_b + (3/2 - 1/2*th) * (1/2*th - 1/2) * fC_a_y + (3/2 - 1/2*th) * (3/2 - 1/2*th) * fC_a_b)).
  { intros forR forC.
    exists (1/2*th - 1/2), (3/2 - 1/2*th), (1/2*th - 1/2), (3/2 - 1/2*th).
    split; [apply weak; apply (to_lt 2 (positive [-1; 1]%Z computed)); same |].
    split; [apply weak; apply (to_lt 2 (positive [3; -1]%Z computed)); same |].
    split; [same |].
    split; [apply weak; apply (to_lt 2 (positive [-1; 1]%Z computed)); same |].
    split; [apply weak; apply (to_lt 2 (positive [3; -1]%Z computed)); same |].
    split; [same |].
    split; [apply (at_most forR); same |].
    apply (at_most forC); same. }
  { intros H48.
    assert (h48 : 0 < 50*fR_x_y*th^2 + 50*fR_x_y + 200*fR_x_b*th + 200*fR_a_y*th + 50*fR_a_b*th^2 + 450*fR_a_b + 99*th - 100*fR_x_y*th - 50*fR_x_b*th^2 - 150*fR_x_b - 50*fR_a_y*th^2 - 150*fR_a_y - 300*fR_a_b*th - 299) by (apply (from_lt 200 H48); same).
    apply (leaf_rule (whole 1 *! h48) (
      (weak (positive [-100; 100]%Z computed) *? h41 +?
      weak (positive [300; -100]%Z computed) *? h28 +?
      weak (positive [300; -100]%Z computed) *? h19) +?
      (weak (positive [-4; 2]%Z computed) *? h37 +?
      weak (positive [-4; 2]%Z computed) *? h38 +?
      weak (positive [7; -3]%Z computed) *? h36 +?
      multiple (50*fR_x_b + 50*fR_a_y - 50*fR_x_y - 50*fR_a_b) th_root))). expand. }
  { intros H48.
    assert (h48 : 0 < 50*fC_x_y*th^2 + 50*fC_x_y + 200*fC_x_b*th + 200*fC_a_y*th + 50*fC_a_b*th^2 + 450*fC_a_b + 99*th - 100*fC_x_y*th - 50*fC_x_b*th^2 - 150*fC_x_b - 50*fC_a_y*th^2 - 150*fC_a_y - 300*fC_a_b*th - 299) by (apply (from_lt 200 H48); same).
    apply (leaf_rule (whole 1 *! h48) (
      (weak (positive [-100; 100]%Z computed) *? h47 +?
      weak (positive [300; -100]%Z computed) *? h32 +?
      weak (positive [300; -100]%Z computed) *? h23) +?
      (weak (positive [-4; 2]%Z computed) *? h43 +?
      weak (positive [-4; 2]%Z computed) *? h44 +?
      weak (positive [7; -3]%Z computed) *? h42 +?
      multiple (50*fC_x_b + 50*fC_a_y - 50*fC_x_y - 50*fC_a_b) th_root))). expand. }
Qed.
