(* TS: the regret is at most B = about 0.3459388014. *)
(* constructor: simple *)
(* parameter: delta = 1/100, not 0 as in the text *)
(* variable: rho in [0, 1] *)
(* step: xs, ys, w, z = stationary_point(), with rho *)
(* mixes: xs, w with ys, z *)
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

(* th is a root of 400000000*th^4 - 412000000*th^3 + 404160000*th^2 - 396080800*th + 99980401, within the radius of the centre below. *)
Lemma th_exists : {x : R | Rabs (x - Q2R (3459388013664693 # 10000000000000000)) <= Q2R (1 # 10000000000000000) /\ horner [-99980401; 396080800; -404160000; 412000000; -400000000]%Z x = 0}.
Proof. apply root_exists. vm_compute. reflexivity. Qed.
Definition th : R := proj1_sig th_exists.
Lemma th_root : horner [99980401; -396080800; 404160000; -412000000; 400000000]%Z th = 0.
Proof. pose proof (proj2 (proj2_sig th_exists)) as root. fold th in root. cbv [horner] in *. lra. Qed.
Lemma positive p : above p (3459388013664693 # 10000000000000000) (1 # 10000000000000000) = true -> 0 < horner p th.
Proof. apply above_holds, (proj1 (proj2_sig th_exists)). Qed.

(* From here on IZR is applied to numerals, so ring need not walk their bits. *)
Ltac numeral t := match t with IZR ?k => k | _ => constr:(InitialRing.NotConstant) end.
Add Ring numerals : RTheory
  (morphism R_rm, constants [numeral], power_tac R_power_theory [Rpow_tac]).

Definition B : R := th.
Ltac same := cbv [B horner]; field; lra.
Ltac expand := cbv [B horner]; ring.

Lemma B_is : 400000000*B^4 - 412000000*B^3 + 404160000*B^2 - 396080800*B + 99980401 = 0 /\ 345938801366 / 10^12 < B < 345938801367 / 10^12.
Proof.
  repeat split.
  - replace (400000000*B^4 - 412000000*B^3 + 404160000*B^2 - 396080800*B + 99980401) with ((1) * horner [99980401; -396080800; 404160000; -412000000; 400000000]%Z th) by same.
    rewrite th_root. ring.
  - apply (to_lt 500000000000 (positive [-172969400683; 500000000000]%Z computed)); same.
  - apply (to_lt 1000000000000 (positive [345938801367; -1000000000000]%Z computed)); same.
Qed.
Definition k0 : R := horner [295050100; -400080000; 408000000; -400000000]%Z th.
Lemma k0_positive : 0 < k0. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k1 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k1_positive : 0 < k1. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k2 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k2_positive : 0 < k2. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k3 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k3_positive : 0 < k3. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k4 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k4_positive : 0 < k4. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k5 : R := horner [-100990300; 400080000; -408000000; 400000000]%Z th.
Lemma k5_positive : 0 < k5. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k6 : R := horner [-100990300; 400080000; -408000000; 400000000]%Z th.
Lemma k6_positive : 0 < k6. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k7 : R := horner [-100990300; 400080000; -408000000; 400000000]%Z th.
Lemma k7_positive : 0 < k7. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k8 : R := horner [1921192020000; -3842384040000; 1921192020000]%Z th.
Lemma k8_positive : 0 < k8. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k9 : R := horner [1921192020000; -3842384040000; 1921192020000]%Z th.
Lemma k9_positive : 0 < k9. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k10 : R := horner [295050100; -400080000; 408000000; -400000000]%Z th.
Lemma k10_positive : 0 < k10. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k11 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k11_positive : 0 < k11. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k12 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k12_positive : 0 < k12. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k13 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k13_positive : 0 < k13. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k14 : R := horner [198020200; -400080000; 408000000; -400000000]%Z th.
Lemma k14_positive : 0 < k14. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k15 : R := horner [-100990300; 400080000; -408000000; 400000000]%Z th.
Lemma k15_positive : 0 < k15. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k16 : R := horner [-100990300; 400080000; -408000000; 400000000]%Z th.
Lemma k16_positive : 0 < k16. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k17 : R := horner [-100990300; 400080000; -408000000; 400000000]%Z th.
Lemma k17_positive : 0 < k17. Proof. apply positive. vm_compute. reflexivity. Qed.
Definition k18 : R := horner [1921192020000; -3842384040000; 1921192020000]%Z th.
Lemma k18_positive : 0 < k18. Proof. apply positive. vm_compute. reflexivity. Qed.

Theorem bound :
  forall fR_xs_ys fR_xs_z fR_w_ys fR_w_z fC_xs_ys fC_xs_z fC_w_ys fC_w_z bestR_ys bestR_z bestC_xs
    bestC_w rho : R,
  let R_xs_ys := bestR_ys - fR_xs_ys in
  let R_xs_z := bestR_z - fR_xs_z in
  let R_w_ys := bestR_ys - fR_w_ys in
  let R_w_z := bestR_z - fR_w_z in
  let C_xs_ys := bestC_xs - fC_xs_ys in
  let C_xs_z := bestC_xs - fC_xs_z in
  let C_w_ys := bestC_w - fC_w_ys in
  let C_w_z := bestC_w - fC_w_z in
  let delta := 1/100 in
  0 <= fR_xs_ys <= 1 ->
  0 <= fR_xs_z <= 1 ->
  0 <= fR_w_ys <= 1 ->
  0 <= fR_w_z <= 1 ->
  0 <= fC_xs_ys <= 1 ->
  0 <= fC_xs_z <= 1 ->
  0 <= fC_w_ys <= 1 ->
  0 <= fC_w_z <= 1 ->
  0 <= bestR_ys <= 1 ->
  0 <= bestR_z <= 1 ->
  0 <= bestC_xs <= 1 ->
  0 <= bestC_w <= 1 ->
  0 <= rho <= 1 ->
  R_xs_ys >= 0 ->
  R_xs_z >= 0 ->
  R_w_ys >= 0 ->
  R_w_z >= 0 ->
  C_xs_ys >= 0 ->
  C_xs_z >= 0 ->
  C_w_ys >= 0 ->
  C_w_z >= 0 ->
  fR_xs_ys = fC_xs_ys ->
  fR_w_ys <= delta ->
  fC_xs_z <= delta ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_xs_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_xs_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_xs_z - C_xs_ys - C_xs_z + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_ys - R_w_ys - R_xs_ys + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_ys + C_xs_ys) ->
  fR_xs_ys - delta <= rho * (R_w_z - R_w_ys - R_xs_z + R_xs_ys) + (1 - rho) * (C_w_z - C_w_ys - C_xs_z + C_xs_ys) ->
  edge B fR_xs_ys fC_xs_ys fR_xs_z fC_xs_z \/
  edge B fR_xs_ys fC_xs_ys fR_w_ys fC_w_ys \/
  edge B fR_xs_z fC_xs_z fR_w_z fC_w_z \/
  edge B fR_w_ys fC_w_ys fR_w_z fC_w_z.
Proof.
  cbv zeta. intros fR_xs_ys fR_xs_z fR_w_ys fR_w_z fC_xs_ys fC_xs_z fC_w_ys fC_w_z bestR_ys bestR_z
    bestC_xs bestC_w rho [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15] [H16
    H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] H26 H27 H28 H29 H30 H31 H32 H33 H34 H35 H36 H37 H38
    H39 H40.
  assert (h19 : 0 <= 1 - bestR_z) by (apply (from_le 1 H19); same).
  assert (h23 : 0 <= 1 - bestC_w) by (apply (from_le 1 H23); same).
  assert (h24 : 0 <= rho) by (apply (from_le 1 H24); same).
  assert (h25 : 0 <= 1 - rho) by (apply (from_le 1 H25); same).
  assert (h27 : 0 <= bestR_z - fR_xs_z) by (apply (from_le 1 (Rge_le _ _ H27)); same).
  assert (h29 : 0 <= bestR_z - fR_w_z) by (apply (from_le 1 (Rge_le _ _ H29)); same).
  assert (h32 : 0 <= bestC_w - fC_w_ys) by (apply (from_le 1 (Rge_le _ _ H32)); same).
  assert (h33 : 0 <= bestC_w - fC_w_z) by (apply (from_le 1 (Rge_le _ _ H33)); same).
  assert (h34 : fR_xs_ys - fC_xs_ys = 0) by (apply (from_eq 1 H34); same).
  assert (h35 : 0 <= 1 - 100*fR_w_ys) by (apply (from_le 100 H35); same).
  assert (h36 : 0 <= 1 - 100*fC_xs_z) by (apply (from_le 100 H36); same).
  assert (h38 : 0 <= 100*fR_xs_z*rho + 1 - 100*fR_xs_ys - 100*fR_w_z*rho) by (apply (from_le 100 H38); same).
  assert (h39 : 0 <= 100*fC_w_ys + 100*fC_w_z*rho + 1 - 100*fR_xs_ys - 100*fC_w_ys*rho - 100*fC_w_z) by (apply (from_le 100 H39); same).
  apply (edge_rule B fR_xs_ys fC_xs_ys fR_xs_z fC_xs_z).
  { intro found. left. exact found. }
  { intros H41 H42.
    assert (h41 : 0 < fR_xs_ys - th) by (apply (from_lt 1 H41); same).
    apply (edge_rule B fR_xs_z fC_xs_z fR_w_z fC_w_z).
    { intro found. do 2 right. left. exact found. }
    { intros H43 H44.
      assert (h44 : 0 < fR_w_z - th) by (apply (from_lt 1 H44); same).
      apply (edge_rule B fR_w_ys fC_w_ys fR_w_z fC_w_z).
      { intro found. do 3 right. exact found. }
      { intros H45 H46.
        assert (h45 : 0 < fR_w_ys - th) by (apply (from_lt 1 H45); same).
        apply (leaf_rule (whole 100 *! h45) (
          weak (whole 1) *? h35 +?
          weak (positive [-1; 100]%Z computed))). expand. }
      { intros H45 H46.
        assert (h46 : 0 < fC_w_z - th) by (apply (from_lt 1 H46); same).
        apply (leaf_rule (k0_positive *! h41) (
          ((weak (whole 970299) *? h38 +?
          weak (whole 97029900) *? h24 *? h27 +?
          weak (whole 97029900) *? h19 *? h24) +?
          (weak (k1_positive) *? h24 *? weak h44 +?
          weak (positive [1980202; -4000800; 4080000; -4000000]%Z computed) *? h39 +?
          weak (k2_positive) *? h25 *? weak h46)) +?
          ((weak (k3_positive) *? h25 *? h32 +?
          weak (k4_positive) *? h23 *? h25 +?
          weak (k5_positive) *? weak h44) +?
          (weak (k6_positive) *? h25 *? h29 +?
          weak (k7_positive) *? h19 *? h25 +?
          multiple (-1) th_root)))). cbv [k0 k1 k2 k3 k4 k5 k6 k7]. expand. }
      { intros H45 H46 H47 H48 H49.
        assert (h45 : 0 < fR_w_ys - th) by (apply (from_lt 1 H45); same).
        apply (leaf_rule (whole 100 *! h45) (
          weak (whole 1) *? h35 +?
          weak (positive [-1; 100]%Z computed))). expand. }
      { intros H45 H46 H47 H48 H49.
        assert (h45 : 0 < fC_w_ys - th) by (apply (from_lt 1 H45); same).
        assert (h46 : 0 < fR_w_z - th) by (apply (from_lt 1 H46); same).
        assert (h48 : 0 <= th - fC_w_z) by (apply (from_le 1 H48); same).
        assert (h49 : 0 < fR_w_ys*th + fR_w_z*fC_w_ys + fC_w_z*th - fR_w_ys*fC_w_z - fR_w_z*th - fC_w_ys*th) by (apply (from_lt 1 H49); same).
        apply (split_rule (fR_w_z*th + 1/100*fC_w_z + 99/100*th - fR_w_z - fC_w_z*th)).
        { intros H50.
          assert (h50 : 0 <= 100*fR_w_z*th + fC_w_z + 99*th - 100*fR_w_z - 100*fC_w_z*th) by (apply (from_le 100 H50); same).
          apply (split_rule (th - fR_w_z)).
          { intros H51.
            assert (h51 : 0 <= th - fR_w_z) by (apply (from_le 1 H51); same).
            apply (leaf_rule (whole 1 *! h46) (
              weak (whole 1) *? h51)). expand. }
          { intros H51.
            assert (h51 : 0 < fR_w_z - th) by (apply (from_lt 1 H51); same).
            apply (leaf_rule (whole 100 *! h49) (
              weak (whole 1) *? h50 +?
              weak (whole 1) *? h35 *? h48 +?
              weak (whole 100) *? h32 *? weak h51 +?
              weak (whole 100) *? h23 *? weak h51)). expand. } }
        { intros H50.
          assert (h50 : 0 < 100*fR_w_z + 100*fC_w_z*th - 100*fR_w_z*th - fC_w_z - 99*th) by (apply (from_lt 100 H50); same).
          apply (split_rule (rho)).
          { intros H51.
            assert (h51 : 0 <= rho) by (apply (from_le 1 H51); same).
            apply (split_rule (fC_w_z - fC_w_ys)).
            { intros H52.
              assert (h52 : 0 <= fC_w_z - fC_w_ys) by (apply (from_le 1 H52); same).
              apply (leaf_rule (whole 1 *! h45) (
                weak (whole 1) *? h52 +?
                weak (whole 1) *? h48)). expand. }
            { intros H52.
              assert (h52 : 0 < fC_w_ys - fC_w_z) by (apply (from_lt 1 H52); same).
              apply (split_rule (101/100 - fR_xs_ys - fR_w_z)).
              { intros H53.
                assert (h53 : 0 <= 101 - 100*fR_xs_ys - 100*fR_w_z) by (apply (from_le 100 H53); same).
                apply (leaf_rule (whole 9605960100 *! h46 *! h50) (
                  ((weak (whole 96059601) *? h38 *? weak h50 +?
                  weak (whole 9605960100) *? h27 *? weak h50 *? h51 +?
                  weak (whole 9605960100) *? h19 *? weak h50 *? h51 +?
                  weak (whole 9605960100) *? h25 *? h29 *? weak h50) +?
                  (weak (whole 9605960100) *? h19 *? h25 *? weak h50 +?
                  weak (whole 9605960100) *? h48 *? weak h50 +?
                  weak (k8_positive) *? weak h41 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h38 *? weak h52)) +?
                  ((weak (positive [960596010000; -960596010000]%Z computed) *? h27 *? h51 *? weak h52 +?
                  weak (positive [960596010000; -960596010000]%Z computed) *? h19 *? h51 *? weak h52 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h29 *? h39 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h19 *? h39) +?
                  ((weak (positive [9605960100; -9605960100]%Z computed) *? h32 *? h53 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h23 *? h53) +?
                  (weak (positive [-100; 10000]%Z computed) *? square (9801*fC_w_z + 20400*th^2 + 2 - 20000*th^3 - 10203*th) +?
                  weak (positive [970201970100; -1921192020000]%Z computed) *? weak h41 *? h48 +?
                  multiple (9801*fC_w_z + 10200*th^2 - 10000*th^3 - 201*th - 9800) th_root))))). cbv [k8]. expand. }
              { intros H53.
                assert (h53 : 0 < 100*fR_xs_ys + 100*fR_w_z - 101) by (apply (from_lt 100 H53); same).
                apply (leaf_rule (whole 1 *! h53) (
                  (weak (whole 1) *? h38 +?
                  weak (whole 100) *? h27 *? h51) +?
                  (weak (whole 100) *? h19 *? h51 +?
                  weak (whole 100) *? h25 *? h29 +?
                  weak (whole 100) *? h19 *? h25))). expand. } } }
          { intros H51.
            assert (h51 : 0 < -rho) by (apply (from_lt 1 H51); same).
            apply (leaf_rule (whole 1 *! h51) (
              weak (whole 1) *? h24)). expand. } } } }
    { intros H43 H44.
      assert (h43 : 0 < fC_xs_z - th) by (apply (from_lt 1 H43); same).
      apply (leaf_rule (whole 100 *! h43) (
        weak (whole 1) *? h36 +?
        weak (positive [-1; 100]%Z computed))). expand. }
    { intros H43 H44 H45 H46 H47.
      assert (h43 : 0 < fR_xs_z - th) by (apply (from_lt 1 H43); same).
      assert (h44 : 0 < fC_w_z - th) by (apply (from_lt 1 H44); same).
      assert (h46 : 0 <= th - fR_w_z) by (apply (from_le 1 H46); same).
      assert (h47 : 0 < fR_xs_z*fC_w_z + fR_w_z*th + fC_xs_z*th - fR_xs_z*th - fR_w_z*fC_xs_z - fC_w_z*th) by (apply (from_lt 1 H47); same).
      apply (split_rule (1/100*fR_w_z + fC_w_z*th + 99/100*th - fR_w_z*th - fC_w_z)).
      { intros H48.
        assert (h48 : 0 <= fR_w_z + 100*fC_w_z*th + 99*th - 100*fR_w_z*th - 100*fC_w_z) by (apply (from_le 100 H48); same).
        apply (split_rule (th - fC_w_z)).
        { intros H49.
          assert (h49 : 0 <= th - fC_w_z) by (apply (from_le 1 H49); same).
          apply (leaf_rule (whole 1 *! h44) (
            weak (whole 1) *? h49)). expand. }
        { intros H49.
          assert (h49 : 0 < fC_w_z - th) by (apply (from_lt 1 H49); same).
          apply (leaf_rule (whole 100 *! h47) (
            weak (whole 1) *? h48 +?
            weak (whole 1) *? h36 *? h46 +?
            weak (whole 100) *? h27 *? weak h49 +?
            weak (whole 100) *? h19 *? weak h49)). expand. } }
      { intros H48.
        assert (h48 : 0 < 100*fR_w_z*th + 100*fC_w_z - fR_w_z - 100*fC_w_z*th - 99*th) by (apply (from_lt 100 H48); same).
        apply (split_rule (1 - rho)).
        { intros H49.
          assert (h49 : 0 <= 1 - rho) by (apply (from_le 1 H49); same).
          apply (split_rule (fR_w_z - fR_xs_z)).
          { intros H50.
            assert (h50 : 0 <= fR_w_z - fR_xs_z) by (apply (from_le 1 H50); same).
            apply (leaf_rule (whole 1 *! h43) (
              weak (whole 1) *? h50 +?
              weak (whole 1) *? h46)). expand. }
          { intros H50.
            assert (h50 : 0 < fR_xs_z - fR_w_z) by (apply (from_lt 1 H50); same).
            apply (split_rule (101/100 - fR_xs_ys - fC_w_z)).
            { intros H51.
              assert (h51 : 0 <= 101 - 100*fR_xs_ys - 100*fC_w_z) by (apply (from_le 100 H51); same).
              apply (leaf_rule (whole 9605960100 *! h44 *! h48) (
                ((weak (whole 9605960100) *? h24 *? h33 *? weak h48 +?
                weak (whole 9605960100) *? h23 *? h24 *? weak h48 +?
                weak (whole 96059601) *? h39 *? weak h48 +?
                weak (whole 9605960100) *? h32 *? weak h48 *? h49) +?
                (weak (whole 9605960100) *? h23 *? weak h48 *? h49 +?
                weak (whole 9605960100) *? h46 *? weak h48 +?
                weak (k9_positive) *? weak h41 +?
                weak (positive [9605960100; -9605960100]%Z computed) *? h33 *? h38)) +?
                ((weak (positive [9605960100; -9605960100]%Z computed) *? h23 *? h38 +?
                weak (positive [9605960100; -9605960100]%Z computed) *? h39 *? weak h50 +?
                weak (positive [960596010000; -960596010000]%Z computed) *? h32 *? h49 *? weak h50 +?
                weak (positive [960596010000; -960596010000]%Z computed) *? h23 *? h49 *? weak h50) +?
                ((weak (positive [9605960100; -9605960100]%Z computed) *? h27 *? h51 +?
                weak (positive [9605960100; -9605960100]%Z computed) *? h19 *? h51) +?
                (weak (positive [-100; 10000]%Z computed) *? square (9801*fR_w_z + 20400*th^2 + 2 - 20000*th^3 - 10203*th) +?
                weak (positive [970201970100; -1921192020000]%Z computed) *? weak h41 *? h46 +?
                multiple (9801*fR_w_z + 10200*th^2 - 10000*th^3 - 201*th - 9800) th_root))))). cbv [k9]. expand. }
            { intros H51.
              assert (h51 : 0 < 100*fR_xs_ys + 100*fC_w_z - 101) by (apply (from_lt 100 H51); same).
              apply (leaf_rule (whole 1 *! h51) (
                (weak (whole 100) *? h24 *? h33 +?
                weak (whole 100) *? h23 *? h24) +?
                (weak (whole 1) *? h39 +?
                weak (whole 100) *? h32 *? h49 +?
                weak (whole 100) *? h23 *? h49))). expand. } } }
        { intros H49.
          assert (h49 : 0 < rho - 1) by (apply (from_lt 1 H49); same).
          apply (leaf_rule (whole 1 *! h49) (
            weak (whole 1) *? h25)). expand. } } }
    { intros H43 H44 H45 H46 H47.
      assert (h44 : 0 < fR_w_z - th) by (apply (from_lt 1 H44); same).
      apply (edge_rule B fR_w_ys fC_w_ys fR_w_z fC_w_z).
      { intro found. do 3 right. exact found. }
      { intros H48 H49.
        assert (h48 : 0 < fR_w_ys - th) by (apply (from_lt 1 H48); same).
        apply (leaf_rule (whole 100 *! h48) (
          weak (whole 1) *? h35 +?
          weak (positive [-1; 100]%Z computed))). expand. }
      { intros H48 H49.
        assert (h49 : 0 < fC_w_z - th) by (apply (from_lt 1 H49); same).
        apply (leaf_rule (k10_positive *! h41) (
          ((weak (whole 970299) *? h38 +?
          weak (whole 97029900) *? h24 *? h27 +?
          weak (whole 97029900) *? h19 *? h24) +?
          (weak (k11_positive) *? h24 *? weak h44 +?
          weak (positive [1980202; -4000800; 4080000; -4000000]%Z computed) *? h39 +?
          weak (k12_positive) *? h25 *? weak h49)) +?
          ((weak (k13_positive) *? h25 *? h32 +?
          weak (k14_positive) *? h23 *? h25 +?
          weak (k15_positive) *? weak h44) +?
          (weak (k16_positive) *? h25 *? h29 +?
          weak (k17_positive) *? h19 *? h25 +?
          multiple (-1) th_root)))). cbv [k10 k11 k12 k13 k14 k15 k16 k17]. expand. }
      { intros H48 H49 H50 H51 H52.
        assert (h48 : 0 < fR_w_ys - th) by (apply (from_lt 1 H48); same).
        apply (leaf_rule (whole 100 *! h48) (
          weak (whole 1) *? h35 +?
          weak (positive [-1; 100]%Z computed))). expand. }
      { intros H48 H49 H50 H51 H52.
        assert (h48 : 0 < fC_w_ys - th) by (apply (from_lt 1 H48); same).
        assert (h49 : 0 < fR_w_z - th) by (apply (from_lt 1 H49); same).
        assert (h51 : 0 <= th - fC_w_z) by (apply (from_le 1 H51); same).
        assert (h52 : 0 < fR_w_ys*th + fR_w_z*fC_w_ys + fC_w_z*th - fR_w_ys*fC_w_z - fR_w_z*th - fC_w_ys*th) by (apply (from_lt 1 H52); same).
        apply (split_rule (fR_w_z*th + 1/100*fC_w_z + 99/100*th - fR_w_z - fC_w_z*th)).
        { intros H53.
          assert (h53 : 0 <= 100*fR_w_z*th + fC_w_z + 99*th - 100*fR_w_z - 100*fC_w_z*th) by (apply (from_le 100 H53); same).
          apply (split_rule (th - fR_w_z)).
          { intros H54.
            assert (h54 : 0 <= th - fR_w_z) by (apply (from_le 1 H54); same).
            apply (leaf_rule (whole 1 *! h49) (
              weak (whole 1) *? h54)). expand. }
          { intros H54.
            assert (h54 : 0 < fR_w_z - th) by (apply (from_lt 1 H54); same).
            apply (leaf_rule (whole 100 *! h52) (
              weak (whole 1) *? h53 +?
              weak (whole 1) *? h35 *? h51 +?
              weak (whole 100) *? h32 *? weak h54 +?
              weak (whole 100) *? h23 *? weak h54)). expand. } }
        { intros H53.
          assert (h53 : 0 < 100*fR_w_z + 100*fC_w_z*th - 100*fR_w_z*th - fC_w_z - 99*th) by (apply (from_lt 100 H53); same).
          apply (split_rule (rho)).
          { intros H54.
            assert (h54 : 0 <= rho) by (apply (from_le 1 H54); same).
            apply (split_rule (fC_w_z - fC_w_ys)).
            { intros H55.
              assert (h55 : 0 <= fC_w_z - fC_w_ys) by (apply (from_le 1 H55); same).
              apply (leaf_rule (whole 1 *! h48) (
                weak (whole 1) *? h55 +?
                weak (whole 1) *? h51)). expand. }
            { intros H55.
              assert (h55 : 0 < fC_w_ys - fC_w_z) by (apply (from_lt 1 H55); same).
              apply (split_rule (101/100 - fR_xs_ys - fR_w_z)).
              { intros H56.
                assert (h56 : 0 <= 101 - 100*fR_xs_ys - 100*fR_w_z) by (apply (from_le 100 H56); same).
                apply (leaf_rule (whole 9605960100 *! h49 *! h53) (
                  ((weak (whole 96059601) *? h38 *? weak h53 +?
                  weak (whole 9605960100) *? h27 *? weak h53 *? h54 +?
                  weak (whole 9605960100) *? h19 *? weak h53 *? h54 +?
                  weak (whole 9605960100) *? h25 *? h29 *? weak h53) +?
                  (weak (whole 9605960100) *? h19 *? h25 *? weak h53 +?
                  weak (whole 9605960100) *? h51 *? weak h53 +?
                  weak (k18_positive) *? weak h41 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h38 *? weak h55)) +?
                  ((weak (positive [960596010000; -960596010000]%Z computed) *? h27 *? h54 *? weak h55 +?
                  weak (positive [960596010000; -960596010000]%Z computed) *? h19 *? h54 *? weak h55 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h29 *? h39 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h19 *? h39) +?
                  ((weak (positive [9605960100; -9605960100]%Z computed) *? h32 *? h56 +?
                  weak (positive [9605960100; -9605960100]%Z computed) *? h23 *? h56) +?
                  (weak (positive [-100; 10000]%Z computed) *? square (9801*fC_w_z + 20400*th^2 + 2 - 20000*th^3 - 10203*th) +?
                  weak (positive [970201970100; -1921192020000]%Z computed) *? weak h41 *? h51 +?
                  multiple (9801*fC_w_z + 10200*th^2 - 10000*th^3 - 201*th - 9800) th_root))))). cbv [k18]. expand. }
              { intros H56.
                assert (h56 : 0 < 100*fR_xs_ys + 100*fR_w_z - 101) by (apply (from_lt 100 H56); same).
                apply (leaf_rule (whole 1 *! h56) (
                  (weak (whole 1) *? h38 +?
                  weak (whole 100) *? h27 *? h54) +?
                  (weak (whole 100) *? h19 *? h54 +?
                  weak (whole 100) *? h25 *? h29 +?
                  weak (whole 100) *? h19 *? h25))). expand. } } }
          { intros H54.
            assert (h54 : 0 < -rho) by (apply (from_lt 1 H54); same).
            apply (leaf_rule (whole 1 *! h54) (
              weak (whole 1) *? h24)). expand. } } } } }
  { intros H41 H42.
    assert (h42 : 0 < fC_xs_z - th) by (apply (from_lt 1 H42); same).
    apply (leaf_rule (whole 100 *! h42) (
      weak (whole 1) *? h36 +?
      weak (positive [-1; 100]%Z computed))). expand. }
  { intros H41 H42 H43 H44 H45.
    assert (h42 : 0 < fC_xs_z - th) by (apply (from_lt 1 H42); same).
    apply (leaf_rule (whole 100 *! h42) (
      weak (whole 1) *? h36 +?
      weak (positive [-1; 100]%Z computed))). expand. }
  { intros H41 H42 H43 H44 H45.
    assert (h41 : 0 < fC_xs_ys - th) by (apply (from_lt 1 H41); same).
    assert (h43 : 0 <= th - fR_xs_ys) by (apply (from_le 1 H43); same).
    apply (leaf_rule (whole 1 *! h41) (
      weak (whole 1) *? h43 +?
      multiple (1) h34)). expand. }
Qed.
