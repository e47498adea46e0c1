(* BBM, second algorithm: the regret is at most B = (9 - sqrt(6))/18 ~ 0.3639172366. *)
(* constructor: simple *)
(* let: g1 = fR(x, y) *)
(* let: g2 = fC(x, y) *)
(* let: d1 = (1 - g1)*(sqrt(1 + 1/(1 - 2*g1) - 1/g1) - 1) *)
(* let: d2 = (1 - g2)*(sqrt(1 + 1/(1 - 2*g2) - 1/g2) - 1) *)
(* row player moves, small regret: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 <= 1/3 *)
(*   step: xh = blend(x, r, 0) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* row player moves, middle regret: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 >= 0 *)
(*   when: 1 - 2*g1 != 0 *)
(*   when: g1 != 0 *)
(*   when: 1 + 1/(1 - 2*g1) - 1/g1 >= 0 *)
(*   when: d1 >= 0 *)
(*   when: d1 <= 1 *)
(*   step: xh = blend(x, r, d1) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* row player moves, middle regret, 1 - 2*g1 == 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 >= 0 *)
(*   when: 1 - 2*g1 == 0 *)
(*   step: xh = blend(x, r, d1) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* row player moves, middle regret, g1 == 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 >= 0 *)
(*   when: 1 - 2*g1 != 0 *)
(*   when: g1 == 0 *)
(*   step: xh = blend(x, r, d1) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* row player moves, middle regret, 1 + 1/(1 - 2*g1) - 1/g1 < 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 >= 0 *)
(*   when: 1 - 2*g1 != 0 *)
(*   when: g1 != 0 *)
(*   when: 1 + 1/(1 - 2*g1) - 1/g1 < 0 *)
(*   step: xh = blend(x, r, d1) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* row player moves, middle regret, d1 < 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 >= 0 *)
(*   when: 1 - 2*g1 != 0 *)
(*   when: g1 != 0 *)
(*   when: 1 + 1/(1 - 2*g1) - 1/g1 >= 0 *)
(*   when: d1 < 0 *)
(*   step: xh = blend(x, r, d1) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* row player moves, middle regret, d1 > 1: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 >= 0 *)
(*   when: 1 - 2*g1 != 0 *)
(*   when: g1 != 0 *)
(*   when: 1 + 1/(1 - 2*g1) - 1/g1 >= 0 *)
(*   when: d1 >= 0 *)
(*   when: d1 > 1 *)
(*   step: xh = blend(x, r, d1) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* row player moves, large regret: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 >= g2 *)
(*   step: r = best_response(y) *)
(*   when: g1 > 1/3 *)
(*   when: g1^3 - g1^2 - 2*g1 + 1 < 0 *)
(*   step: xh = blend(x, r, 1) *)
(*   step: b = best_response(xh) *)
(*   mixes: xh with y, b *)
(* column player moves, small regret: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 <= 1/3 *)
(*   step: yh = blend(y, c, 0) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
(* column player moves, middle regret: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 > 1/3 *)
(*   when: g2^3 - g2^2 - 2*g2 + 1 >= 0 *)
(*   when: 1 - 2*g2 != 0 *)
(*   when: g2 != 0 *)
(*   when: 1 + 1/(1 - 2*g2) - 1/g2 >= 0 *)
(*   when: d2 >= 0 *)
(*   when: d2 <= 1 *)
(*   step: yh = blend(y, c, d2) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
(* column player moves, middle regret, 1 - 2*g2 == 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 > 1/3 *)
(*   when: g2^3 - g2^2 - 2*g2 + 1 >= 0 *)
(*   when: 1 - 2*g2 == 0 *)
(*   step: yh = blend(y, c, d2) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
(* column player moves, middle regret, g2 == 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 > 1/3 *)
(*   when: g2^3 - g2^2 - 2*g2 + 1 >= 0 *)
(*   when: 1 - 2*g2 != 0 *)
(*   when: g2 == 0 *)
(*   step: yh = blend(y, c, d2) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
(* column player moves, middle regret, 1 + 1/(1 - 2*g2) - 1/g2 < 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 > 1/3 *)
(*   when: g2^3 - g2^2 - 2*g2 + 1 >= 0 *)
(*   when: 1 - 2*g2 != 0 *)
(*   when: g2 != 0 *)
(*   when: 1 + 1/(1 - 2*g2) - 1/g2 < 0 *)
(*   step: yh = blend(y, c, d2) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
(* column player moves, middle regret, d2 < 0: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 > 1/3 *)
(*   when: g2^3 - g2^2 - 2*g2 + 1 >= 0 *)
(*   when: 1 - 2*g2 != 0 *)
(*   when: g2 != 0 *)
(*   when: 1 + 1/(1 - 2*g2) - 1/g2 >= 0 *)
(*   when: d2 < 0 *)
(*   step: yh = blend(y, c, d2) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
(* column player moves, middle regret, d2 > 1: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 > 1/3 *)
(*   when: g2^3 - g2^2 - 2*g2 + 1 >= 0 *)
(*   when: 1 - 2*g2 != 0 *)
(*   when: g2 != 0 *)
(*   when: 1 + 1/(1 - 2*g2) - 1/g2 >= 0 *)
(*   when: d2 >= 0 *)
(*   when: d2 > 1 *)
(*   step: yh = blend(y, c, d2) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
(* column player moves, large regret: *)
(*   step: x, y = zero_sum(R - C) *)
(*   when: g1 < g2 *)
(*   step: c = best_response(x) *)
(*   when: g2 > 1/3 *)
(*   when: g2^3 - g2^2 - 2*g2 + 1 < 0 *)
(*   step: yh = blend(y, c, 1) *)
(*   step: s = best_response(yh) *)
(*   mixes: x, s with yh *)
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

(* th is a root of th^2 - 6, within the radius of the centre below. *)
Lemma th_exists : {x : R | Rabs (x - Q2R (24494897427831781 # 10000000000000000)) <= Q2R (1 # 10000000000000000) /\ horner [-6; 0; 1]%Z x = 0}.
Proof. apply root_exists. vm_compute. reflexivity. Qed.
Definition th : R := proj1_sig th_exists.
Lemma th_root : horner [-6; 0; 1]%Z th = 0.
Proof. pose proof (proj2 (proj2_sig th_exists)) as root. fold th in root. cbv [horner] in *. lra. Qed.
Lemma positive p : above p (24494897427831781 # 10000000000000000) (1 # 10000000000000000) = true -> 0 < horner p th.
Proof. apply above_holds, (proj1 (proj2_sig th_exists)). Qed.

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

(* row player moves, small regret *)
Theorem bound_case_1 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 <= 1 / 3 ->
  fR_xh_y = fR_x_y (* R(xh, y) == (1 - (0))*R(x, y) + (0)*R(r, y) *) ->
  fR_xh_b = fR_x_b (* R(xh, b) == (1 - (0))*R(x, b) + (0)*R(r, b) *) ->
  bestC_x + fC_xh_y = bestC_xh + fC_x_y (* C(xh, y) == (1 - (0))*C(x, y) + (0)*C(r, y) *) ->
  bestC_x + fC_xh_b = bestC_xh + fC_x_b (* C(xh, b) == (1 - (0))*C(x, b) + (0)*C(r, b) *) ->
  bestC_x >= bestC_xh (* bestC(xh) <= (1 - (0))*bestC(x) + (0)*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H48 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59.
  assert (h14 : 0 <= fC_x_b) by (apply (from_le 1 H14); same).
  assert (h27 : 0 <= 1 - bestR_b) by (apply (from_le 1 H27); same).
  assert (h34 : 0 <= bestR_y - fR_x_y) by (apply (from_le 1 (Rge_le _ _ H34)); same).
  assert (h50 : 0 <= fR_x_y + fC_x_b + bestR_b - fR_x_b - fC_x_y - bestR_y) by (apply (from_le 1 H50); same).
  assert (h51 : 0 <= fR_x_y - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H51)); same).
  assert (h53 : 0 <= 1 - 3*fR_x_y) by (apply (from_le 3 H53); same).
  assert (h54 : fR_xh_y - fR_x_y = 0) by (apply (from_eq 1 H54); same).
  assert (h55 : fR_xh_b - fR_x_b = 0) by (apply (from_eq 1 H55); same).
  assert (h56 : fC_xh_y + bestC_x - fC_x_y - bestC_xh = 0) by (apply (from_eq 1 H56); same).
  assert (h57 : fC_xh_b + bestC_x - fC_x_b - bestC_xh = 0) by (apply (from_eq 1 H57); same).
  assert (h59 : fC_xh_b = 0) by (apply (from_eq 1 H59); same).
  apply (edge_rule B fR_xh_y fC_xh_y fR_xh_b fC_xh_b).
  { intro found. exact found. }
  { intros H60 H61.
    assert (h60 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H60); same).
    apply (leaf_rule (whole 1 *! h60) (
      weak (whole 6) *? h53 +?
      weak (positive [3; -1]%Z computed) +?
      multiple (-18) h54)). expand. }
  { intros H60 H61.
    assert (h61 : 0 < 18*fC_xh_b + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h61) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h59)). expand. }
  { intros H60 H61 H62 H63 H64.
    assert (h60 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H60); same).
    apply (leaf_rule (whole 1 *! h60) (
      weak (whole 6) *? h53 +?
      weak (positive [3; -1]%Z computed) +?
      multiple (-18) h54)). expand. }
  { intros H60 H61 H62 H63 H64.
    assert (h60 : 0 < 18*fC_xh_y + th - 9) by (apply (from_lt 18 H60); same).
    assert (h61 : 0 < 18*fR_xh_b + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h60) (
      ((weak (positive [-24; 12]%Z computed) *? h53 +?
      weak (positive [-72; 36]%Z computed) *? h51 +?
      weak (positive [-72; 36]%Z computed) *? h14) +?
      (weak (positive [5; -2]%Z computed) *? weak h61 +?
      weak (positive [90; -36]%Z computed) *? h50 +?
      weak (positive [90; -36]%Z computed) *? h34)) +?
      ((weak (positive [90; -36]%Z computed) *? h27 +?
      multiple (36*th - 90) h55 +?
      multiple (-18) h56) +?
      (multiple (18) h57 +?
      multiple (-18) h59 +?
      multiple (2) th_root)))). expand. }
Qed.

(* row player moves, middle regret *)
Theorem bound_case_2 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh root1_xh weight_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  0 <= root1_xh <= 1 ->
  0 <= weight_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 >= 0 ->
  4*fR_x_y^2 + 1 > 4*fR_x_y (* 1 - 2*g1 != 0 *) ->
  fR_x_y^2 > 0 (* g1 != 0 *) ->
  4*fR_x_y^4 + 6*fR_x_y^2 >= 10*fR_x_y^3 + fR_x_y (* 1 + 1/(1 - 2*g1) - 1/g1 >= 0 *) ->
  2*fR_x_y^2 + 8*fR_x_y*root1_xh + root1_xh^2 + 1 = 4*fR_x_y^2*root1_xh + 3*fR_x_y*root1_xh^2 + 4*fR_x_y + 2*root1_xh (* root1[xh]/(1 - root1[xh]) == sqrt(1 + 1/(1 - 2*g1) - 1/g1) *) ->
  2*fR_x_y*root1_xh^2 + fR_x_y + 3*root1_xh >= 3*fR_x_y*root1_xh + 2*root1_xh^2 + 1 (* d1 >= 0 *) ->
  3*fR_x_y*root1_xh + 3*root1_xh^2 + 2 >= 2*fR_x_y*root1_xh^2 + fR_x_y + 5*root1_xh (* d1 <= 1 *) ->
  2*fR_x_y*root1_xh + weight_xh + 1 = root1_xh*weight_xh + fR_x_y + 2*root1_xh (* weight[xh] == d1 *) ->
  fR_x_y*weight_xh + fR_xh_y = fR_r_y*weight_xh + fR_x_y (* R(xh, y) == (1 - (weight[xh]))*R(x, y) + (weight[xh])*R(r, y) *) ->
  fR_x_b*weight_xh + fR_xh_b = fR_r_b*weight_xh + fR_x_b (* R(xh, b) == (1 - (weight[xh]))*R(x, b) + (weight[xh])*R(r, b) *) ->
  bestC_r*weight_xh + fC_x_y*weight_xh + bestC_x + fC_xh_y = bestC_x*weight_xh + fC_r_y*weight_xh + bestC_xh + fC_x_y (* C(xh, y) == (1 - (weight[xh]))*C(x, y) + (weight[xh])*C(r, y) *) ->
  bestC_r*weight_xh + fC_x_b*weight_xh + bestC_x + fC_xh_b = bestC_x*weight_xh + fC_r_b*weight_xh + bestC_xh + fC_x_b (* C(xh, b) == (1 - (weight[xh]))*C(x, b) + (weight[xh])*C(r, b) *) ->
  bestC_r*weight_xh + bestC_x >= bestC_x*weight_xh + bestC_xh (* bestC(xh) <= (1 - (weight[xh]))*bestC(x) + (weight[xh])*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh root1_xh weight_xh [H0 H1] [H2 H3] [H4 H5] [H6
    H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26
    H27] [H28 H29] [H30 H31] [H32 H33] [H34 H35] [H36 H37] H38 H39 H40 H41 H42 H43 H44 H45 H46 H47
    H48 H49 H51 H52 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H66 H67 H68 H69 H70 H71.
  assert (h8 : 0 <= fR_xh_y) by (apply (from_le 1 H8); same).
  assert (h12 : 0 <= fC_x_y) by (apply (from_le 1 H12); same).
  assert (h14 : 0 <= fC_x_b) by (apply (from_le 1 H14); same).
  assert (h18 : 0 <= fC_r_b) by (apply (from_le 1 H18); same).
  assert (h25 : 0 <= 1 - bestR_y) by (apply (from_le 1 H25); same).
  assert (h27 : 0 <= 1 - bestR_b) by (apply (from_le 1 H27); same).
  assert (h31 : 0 <= 1 - bestC_r) by (apply (from_le 1 H31); same).
  assert (h33 : 0 <= 1 - bestC_xh) by (apply (from_le 1 H33); same).
  assert (h34 : 0 <= root1_xh) by (apply (from_le 1 H34); same).
  assert (h35 : 0 <= 1 - root1_xh) by (apply (from_le 1 H35); same).
  assert (h36 : 0 <= weight_xh) by (apply (from_le 1 H36); same).
  assert (h37 : 0 <= 1 - weight_xh) by (apply (from_le 1 H37); same).
  assert (h38 : 0 <= bestR_y - fR_x_y) by (apply (from_le 1 (Rge_le _ _ H38)); same).
  assert (h41 : 0 <= bestR_b - fR_r_b) by (apply (from_le 1 (Rge_le _ _ H41)); same).
  assert (h44 : 0 <= bestC_x - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H44)); same).
  assert (h45 : 0 <= bestC_x - fC_x_b) by (apply (from_le 1 (Rge_le _ _ H45)); same).
  assert (h48 : 0 <= bestC_xh - fC_xh_y) by (apply (from_le 1 (Rge_le _ _ H48)); same).
  assert (h51 : 0 <= fR_r_y + fC_x_y + bestC_r - fR_x_y - fC_r_y - bestC_x) by (apply (from_le 1 H51); same).
  assert (h52 : 0 <= fR_xh_y + fC_x_y + bestC_xh - fR_x_y - fC_xh_y - bestC_x) by (apply (from_le 1 H52); same).
  assert (h54 : 0 <= fR_x_y + fC_x_b + bestR_b - fR_x_b - fC_x_y - bestR_y) by (apply (from_le 1 H54); same).
  assert (h55 : 0 <= fR_x_y - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H55)); same).
  assert (h56 : fR_r_y = 0) by (apply (from_eq 1 H56); same).
  assert (h57 : 0 <= 3*fR_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H57)); same).
  assert (h58 : 0 <= fR_x_y^3 + 1 - fR_x_y^2 - 2*fR_x_y) by (apply (from_le 1 (Rge_le _ _ H58)); same).
  assert (h62 : 2*fR_x_y^2 + 8*fR_x_y*root1_xh + root1_xh^2 + 1 - 4*fR_x_y^2*root1_xh - 3*fR_x_y*root1_xh^2 - 4*fR_x_y - 2*root1_xh = 0) by (apply (from_eq 1 H62); same).
  assert (h65 : 2*fR_x_y*root1_xh + weight_xh + 1 - fR_x_y - root1_xh*weight_xh - 2*root1_xh = 0) by (apply (from_eq 1 H65); same).
  assert (h66 : fR_x_y*weight_xh + fR_xh_y - fR_x_y - fR_r_y*weight_xh = 0) by (apply (from_eq 1 H66); same).
  assert (h67 : fR_x_b*weight_xh + fR_xh_b - fR_x_b - fR_r_b*weight_xh = 0) by (apply (from_eq 1 H67); same).
  assert (h68 : fC_x_y*weight_xh + fC_xh_y + bestC_x + bestC_r*weight_xh - fC_x_y - fC_r_y*weight_xh - bestC_x*weight_xh - bestC_xh = 0) by (apply (from_eq 1 H68); same).
  assert (h69 : fC_x_b*weight_xh + fC_xh_b + bestC_x + bestC_r*weight_xh - fC_x_b - fC_r_b*weight_xh - bestC_x*weight_xh - bestC_xh = 0) by (apply (from_eq 1 H69); same).
  assert (h71 : fC_xh_b = 0) by (apply (from_eq 1 H71); same).
  apply (edge_rule B fR_xh_y fC_xh_y fR_xh_b fC_xh_b).
  { intro found. exact found. }
  { intros H72 H73.
    assert (h72 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H72); same).
    apply (split_rule (1 - fR_x_y)).
    { intros H74.
      assert (h74 : 0 <= 1 - fR_x_y) by (apply (from_le 1 H74); same).
      apply (split_rule (fR_x_y*weight_xh + 1/2 - fR_x_y - 1/18*th)).
      { intros H75.
        assert (h75 : 0 <= 18*fR_x_y*weight_xh + 9 - 18*fR_x_y - th) by (apply (from_le 18 H75); same).
        apply (leaf_rule (whole 1 *! h72) (
          weak (whole 1) *? h75 +?
          multiple (-18) h66 +?
          multiple (-18*weight_xh) h56)). expand. }
      { intros H75.
        assert (h75 : 0 < 18*fR_x_y + th - 18*fR_x_y*weight_xh - 9) by (apply (from_lt 18 H75); same).
        apply (leaf_rule (positive [182745; -27670]%Z computed *! h75 *! h75) (
          ((weak (whole 22764600) *? h35 *? h35 *? h57 *? h74 +?
          weak (positive [1650240; 437760]%Z computed) *? h35 *? h74 *? weak h75 +?
          weak (positive [17744220; -795420]%Z computed) *? h34 *? h34 *? h34 *? h57) +?
          (weak (positive [17744220; -795420]%Z computed) *? h35 *? h35 *? h35 *? h57 +?
          weak (positive [1096470; -166020]%Z computed) *? h36 *? h57 *? weak h75 +?
          weak (positive [2184840; 698760]%Z computed) *? h34 *? h36 *? h57 *? h57 +?
          weak (positive [1096470; -166020]%Z computed) *? h34 *? h36 *? weak h75)) +?
          ((weak (positive [-3248568; 2197368]%Z computed) *? h35 *? h36 *? h37 *? h74 +?
          weak (positive [5433408; -1498608]%Z computed) *? h34 *? h37 *? h74 *? h74 +?
          weak (positive [714255; -265755]%Z computed) *? weak h75 +?
          weak (positive [-973584; 496584]%Z computed) *? h35 *? h57 *? h74 *? h74) +?
          (weak (positive [-2920752; 1489752]%Z computed) *? h34 *? h74 *? h74 *? h74 +?
          multiple (38702520*fR_x_y + 8771760*weight_xh*th + 15157260*th + 14530140 - 17543520*fR_x_y*th - 30733560*weight_xh) h62 +?
          multiple (74484288*fR_x_y^2 + 92200680*fR_x_y*root1_xh + 790992*fR_x_y*weight_xh*th + 46570464*fR_x_y*th + 8771760*root1_xh*th + 2197368*weight_xh*th + 26366346 - 33597288*fR_x_y^2*th - 26315280*fR_x_y*root1_xh*th - 16487892*fR_x_y*weight_xh - 83239164*fR_x_y - 30733560*root1_xh - 3248568*weight_xh - 10575846*th) h65 +?
          multiple (1433880*fR_x_y + 166020*root1_xh*weight_xh + 437760*root1_xh + 27670*th - 437760*fR_x_y*root1_xh - 498060*fR_x_y*weight_xh - 166020*weight_xh - 852810) th_root)))). expand. } }
    { intros H74.
      assert (h74 : 0 < fR_x_y - 1) by (apply (from_lt 1 H74); same).
      apply (leaf_rule (whole 1 *! h74) (
        weak (whole 1) *? h38 +?
        weak (whole 1) *? h25)). expand. } }
  { intros H72 H73.
    assert (h73 : 0 < 18*fC_xh_b + th - 9) by (apply (from_lt 18 H73); same).
    apply (leaf_rule (whole 1 *! h73) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h71)). expand. }
  { intros H72 H73 H74 H75 H76.
    assert (h72 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H72); same).
    apply (split_rule (1 - fR_x_y)).
    { intros H77.
      assert (h77 : 0 <= 1 - fR_x_y) by (apply (from_le 1 H77); same).
      apply (split_rule (fR_x_y*weight_xh + 1/2 - fR_x_y - 1/18*th)).
      { intros H78.
        assert (h78 : 0 <= 18*fR_x_y*weight_xh + 9 - 18*fR_x_y - th) by (apply (from_le 18 H78); same).
        apply (leaf_rule (whole 1 *! h72) (
          weak (whole 1) *? h78 +?
          multiple (-18) h66 +?
          multiple (-18*weight_xh) h56)). expand. }
      { intros H78.
        assert (h78 : 0 < 18*fR_x_y + th - 18*fR_x_y*weight_xh - 9) by (apply (from_lt 18 H78); same).
        apply (leaf_rule (positive [182745; -27670]%Z computed *! h78 *! h78) (
          ((weak (whole 22764600) *? h35 *? h35 *? h57 *? h77 +?
          weak (positive [1650240; 437760]%Z computed) *? h35 *? h77 *? weak h78 +?
          weak (positive [17744220; -795420]%Z computed) *? h34 *? h34 *? h34 *? h57) +?
          (weak (positive [17744220; -795420]%Z computed) *? h35 *? h35 *? h35 *? h57 +?
          weak (positive [1096470; -166020]%Z computed) *? h36 *? h57 *? weak h78 +?
          weak (positive [2184840; 698760]%Z computed) *? h34 *? h36 *? h57 *? h57 +?
          weak (positive [1096470; -166020]%Z computed) *? h34 *? h36 *? weak h78)) +?
          ((weak (positive [-3248568; 2197368]%Z computed) *? h35 *? h36 *? h37 *? h77 +?
          weak (positive [5433408; -1498608]%Z computed) *? h34 *? h37 *? h77 *? h77 +?
          weak (positive [714255; -265755]%Z computed) *? weak h78 +?
          weak (positive [-973584; 496584]%Z computed) *? h35 *? h57 *? h77 *? h77) +?
          (weak (positive [-2920752; 1489752]%Z computed) *? h34 *? h77 *? h77 *? h77 +?
          multiple (38702520*fR_x_y + 8771760*weight_xh*th + 15157260*th + 14530140 - 17543520*fR_x_y*th - 30733560*weight_xh) h62 +?
          multiple (74484288*fR_x_y^2 + 92200680*fR_x_y*root1_xh + 790992*fR_x_y*weight_xh*th + 46570464*fR_x_y*th + 8771760*root1_xh*th + 2197368*weight_xh*th + 26366346 - 33597288*fR_x_y^2*th - 26315280*fR_x_y*root1_xh*th - 16487892*fR_x_y*weight_xh - 83239164*fR_x_y - 30733560*root1_xh - 3248568*weight_xh - 10575846*th) h65 +?
          multiple (1433880*fR_x_y + 166020*root1_xh*weight_xh + 437760*root1_xh + 27670*th - 437760*fR_x_y*root1_xh - 498060*fR_x_y*weight_xh - 166020*weight_xh - 852810) th_root)))). expand. } }
    { intros H77.
      assert (h77 : 0 < fR_x_y - 1) by (apply (from_lt 1 H77); same).
      apply (leaf_rule (whole 1 *! h77) (
        weak (whole 1) *? h38 +?
        weak (whole 1) *? h25)). expand. } }
  { intros H72 H73 H74 H75 H76.
    assert (h72 : 0 < 18*fC_xh_y + th - 9) by (apply (from_lt 18 H72); same).
    assert (h73 : 0 < 18*fR_xh_b + th - 9) by (apply (from_lt 18 H73); same).
    assert (h74 : 0 <= 9 - 18*fR_xh_y - th) by (apply (from_le 18 H74); same).
    assert (h76 : 0 < 9*fR_xh_y + 18*fR_xh_b*fC_xh_y + fR_xh_b*th + fC_xh_y*th + 9*fC_xh_b - 18*fR_xh_y*fC_xh_b - fR_xh_y*th - 9*fR_xh_b - 9*fC_xh_y - fC_xh_b*th) by (apply (from_lt 18 H76); same).
    apply (split_rule (fR_x_y + fC_x_b - fC_x_y - 1)).
    { intros H77.
      assert (h77 : 0 <= fR_x_y + fC_x_b - fC_x_y - 1) by (apply (from_le 1 H77); same).
      apply (split_rule (-1)).
      { intros H78.
        assert (h78 : 0 <= -1) by (apply (from_le 1 H78); same).
        apply (leaf_rule (whole 1) (
          weak (whole 1) *? h78)). expand. }
      { intros H78.
        assert (h78 : 0 < 1) by (apply (from_lt 1 H78); same).
        apply (split_rule (-1)).
        { intros H79.
          assert (h79 : 0 <= -1) by (apply (from_le 1 H79); same).
          apply (leaf_rule (whole 1) (
            weak (whole 1) *? h79)). expand. }
        { intros H79.
          assert (h79 : 0 < 1) by (apply (from_lt 1 H79); same).
          apply (split_rule (-1)).
          { intros H80.
            assert (h80 : 0 <= -1) by (apply (from_le 1 H80); same).
            apply (leaf_rule (whole 1) (
              weak (whole 1) *? h80)). expand. }
          { intros H80.
            assert (h80 : 0 < 1) by (apply (from_lt 1 H80); same).
            apply (leaf_rule (whole 1 *! h72) (
              (weak (whole 18) *? h77 +?
              weak (whole 18) *? h45 *? weak h78 *? weak h79) +?
              (weak (whole 18) *? h52 *? weak h78 *? weak h79 *? weak h80 +?
              weak (whole 18) *? h33 *? weak h78 *? weak h79 *? weak h80 +?
              weak (whole 1) *? h74 *? weak h78))). expand. } } } }
    { intros H77.
      assert (h77 : 0 < fC_x_y + 1 - fR_x_y - fC_x_b) by (apply (from_lt 1 H77); same).
      apply (split_rule (fR_x_y - fR_x_y*weight_xh)).
      { intros H78.
        assert (h78 : 0 <= fR_x_y - fR_x_y*weight_xh) by (apply (from_le 1 H78); same).
        apply (split_rule (fR_x_y - 1)).
        { intros H79.
          assert (h79 : 0 <= fR_x_y - 1) by (apply (from_le 1 H79); same).
          apply (split_rule (-1)).
          { intros H80.
            assert (h80 : 0 <= -1) by (apply (from_le 1 H80); same).
            apply (leaf_rule (whole 1) (
              weak (whole 1) *? h80)). expand. }
          { intros H80.
            assert (h80 : 0 < 1) by (apply (from_lt 1 H80); same).
            apply (split_rule (-1)).
            { intros H81.
              assert (h81 : 0 <= -1) by (apply (from_le 1 H81); same).
              apply (leaf_rule (whole 1) (
                weak (whole 1) *? h81)). expand. }
            { intros H81.
              assert (h81 : 0 < 1) by (apply (from_lt 1 H81); same).
              apply (split_rule (-1)).
              { intros H82.
                assert (h82 : 0 <= -1) by (apply (from_le 1 H82); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < 1) by (apply (from_lt 1 H82); same).
                apply (leaf_rule (whole 1 *! h72) (
                  (weak (whole 18) *? h79 +?
                  weak (whole 18) *? h44 *? weak h80 *? weak h81) +?
                  (weak (whole 18) *? h52 *? weak h80 *? weak h81 *? weak h82 +?
                  weak (whole 18) *? h33 *? weak h80 *? weak h81 *? weak h82 +?
                  weak (whole 1) *? h74 *? weak h80))). expand. } } } }
        { intros H79.
          assert (h79 : 0 < 1 - fR_x_y) by (apply (from_lt 1 H79); same).
          apply (split_rule (fR_x_y*fC_x_y*weight_xh^2 + fR_x_y*fC_x_b*weight_xh + fR_x_y*weight_xh + 1/18*fR_x_y*th + fC_x_y^2*weight_xh^2 + fC_x_y^2 + 4*fC_x_y*fC_x_b*weight_xh + 2*fC_x_y*weight_xh + fC_x_b^2*weight_xh^2 + fC_x_b^2 + fC_x_b*weight_xh^2 + fC_x_b + 1/2 - fR_x_y*fC_x_y*weight_xh - fR_x_y*fC_x_b*weight_xh^2 - 1/2*fR_x_y - 2*fC_x_y^2*weight_xh - 2*fC_x_y*fC_x_b*weight_xh^2 - 2*fC_x_y*fC_x_b - fC_x_y*weight_xh^2 - fC_x_y - 2*fC_x_b^2*weight_xh - 2*fC_x_b*weight_xh - 1/18*weight_xh*th - 1/2*weight_xh - 1/18*th)).
          { intros H80.
            assert (h80 : 0 <= 18*fR_x_y*fC_x_y*weight_xh^2 + 18*fR_x_y*fC_x_b*weight_xh + 18*fR_x_y*weight_xh + fR_x_y*th + 18*fC_x_y^2*weight_xh^2 + 18*fC_x_y^2 + 72*fC_x_y*fC_x_b*weight_xh + 36*fC_x_y*weight_xh + 18*fC_x_b^2*weight_xh^2 + 18*fC_x_b^2 + 18*fC_x_b*weight_xh^2 + 18*fC_x_b + 9 - 18*fR_x_y*fC_x_y*weight_xh - 18*fR_x_y*fC_x_b*weight_xh^2 - 9*fR_x_y - 36*fC_x_y^2*weight_xh - 36*fC_x_y*fC_x_b*weight_xh^2 - 36*fC_x_y*fC_x_b - 18*fC_x_y*weight_xh^2 - 18*fC_x_y - 36*fC_x_b^2*weight_xh - 36*fC_x_b*weight_xh - weight_xh*th - 9*weight_xh - th) by (apply (from_le 18 H80); same).
            apply (split_rule (-1)).
            { intros H81.
              assert (h81 : 0 <= -1) by (apply (from_le 1 H81); same).
              apply (leaf_rule (whole 1) (
                weak (whole 1) *? h81)). expand. }
            { intros H81.
              assert (h81 : 0 < 1) by (apply (from_lt 1 H81); same).
              apply (split_rule (-1)).
              { intros H82.
                assert (h82 : 0 <= -1) by (apply (from_le 1 H82); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < 1) by (apply (from_lt 1 H82); same).
                apply (split_rule (1/2 - fR_xh_b - 1/18*th)).
                { intros H83.
                  assert (h83 : 0 <= 9 - 18*fR_xh_b - th) by (apply (from_le 18 H83); same).
                  apply (leaf_rule (whole 1 *! h73) (
                    weak (whole 1) *? h83)). expand. }
                { intros H83.
                  assert (h83 : 0 < 18*fR_xh_b + th - 9) by (apply (from_lt 18 H83); same).
                  apply (split_rule (-1)).
                  { intros H84.
                    assert (h84 : 0 <= -1) by (apply (from_le 1 H84); same).
                    apply (leaf_rule (whole 1) (
                      weak (whole 1) *? h84)). expand. }
                  { intros H84.
                    assert (h84 : 0 < 1) by (apply (from_lt 1 H84); same).
                    apply (split_rule (weight_xh)).
                    { intros H85.
                      assert (h85 : 0 <= weight_xh) by (apply (from_le 1 H85); same).
                      apply (split_rule (-1)).
                      { intros H86.
                        assert (h86 : 0 <= -1) by (apply (from_le 1 H86); same).
                        apply (leaf_rule (whole 1) (
                          weak (whole 1) *? h86)). expand. }
                      { intros H86.
                        assert (h86 : 0 < 1) by (apply (from_lt 1 H86); same).
                        apply (split_rule (fR_x_y*weight_xh + fC_x_y*weight_xh + fC_x_b + 1/2 - fC_x_y - fC_x_b*weight_xh - weight_xh - 1/18*th)).
                        { intros H87.
                          assert (h87 : 0 <= 18*fR_x_y*weight_xh + 18*fC_x_y*weight_xh + 18*fC_x_b + 9 - 18*fC_x_y - 18*fC_x_b*weight_xh - 18*weight_xh - th) by (apply (from_le 18 H87); same).
                          apply (split_rule (-1)).
                          { intros H88.
                            assert (h88 : 0 <= -1) by (apply (from_le 1 H88); same).
                            apply (leaf_rule (whole 1) (
                              weak (whole 1) *? h88)). expand. }
                          { intros H88.
                            assert (h88 : 0 < 1) by (apply (from_lt 1 H88); same).
                            apply (leaf_rule (whole 1 *! h72) (
                              (weak (whole 1) *? h87 +?
                              weak (whole 18) *? h18 *? weak h84 *? h85 *? weak h88 +?
                              weak (whole 18) *? h44 *? h85 *? weak h88 +?
                              weak (whole 18) *? h51 *? h85 *? weak h86 *? weak h88) +?
                              ((weak (whole 18) *? h31 *? h85 *? weak h86 *? weak h88 +?
                              multiple (-18) h68) +?
                              (multiple (18) h69 +?
                              multiple (-18*weight_xh) h56 +?
                              multiple (-18) h71)))). expand. } }
                        { intros H87.
                          assert (h87 : 0 < 18*fC_x_y + 18*fC_x_b*weight_xh + 18*weight_xh + th - 18*fR_x_y*weight_xh - 18*fC_x_y*weight_xh - 18*fC_x_b - 9) by (apply (from_lt 18 H87); same).
                          apply (split_rule (-1)).
                          { intros H88.
                            assert (h88 : 0 <= -1) by (apply (from_le 1 H88); same).
                            apply (leaf_rule (whole 1) (
                              weak (whole 1) *? h88)). expand. }
                          { intros H88.
                            assert (h88 : 0 < 1) by (apply (from_lt 1 H88); same).
                            apply (split_rule (1 - weight_xh)).
                            { intros H89.
                              assert (h89 : 0 <= 1 - weight_xh) by (apply (from_le 1 H89); same).
                              apply (split_rule (-1)).
                              { intros H90.
                                assert (h90 : 0 <= -1) by (apply (from_le 1 H90); same).
                                apply (leaf_rule (whole 1) (
                                  weak (whole 1) *? h90)). expand. }
                              { intros H90.
                                assert (h90 : 0 < 1) by (apply (from_lt 1 H90); same).
                                apply (leaf_rule (whole 1 *! h76 *! h81 *! h82) (
                                  ((weak (whole 1) *? h80 +?
                                  weak (whole 1) *? h18 *? weak h81 *? weak h83 *? weak h84 *? h85 +?
                                  weak (whole 1) *? h44 *? weak h81 *? weak h83 *? h85 +?
                                  weak (whole 1) *? h51 *? weak h81 *? weak h83 *? h85 *? weak h86) +?
                                  (weak (whole 1) *? h31 *? weak h81 *? weak h83 *? h85 *? weak h86 +?
                                  weak (whole 1) *? h41 *? h85 *? weak h87 *? weak h88 +?
                                  weak (whole 1) *? h27 *? h85 *? weak h87 *? weak h88 +?
                                  weak (whole 1) *? h38 *? weak h87 *? h89)) +?
                                  ((weak (whole 1) *? h54 *? weak h87 *? h89 *? weak h90 +?
                                  weak (whole 1) *? h27 *? weak h87 *? h89 *? weak h90 +?
                                  multiple (th - 9) h66 +?
                                  multiple (9 - 18*fR_xh_b - th) h68) +?
                                  (multiple (18*fR_xh_b + th - 9) h69 +?
                                  multiple (18*fR_x_y*weight_xh + 18*fC_x_y*weight_xh + 18*fC_x_b + 9 - 18*fC_x_y - 18*fC_x_b*weight_xh - 18*weight_xh - th) h67 +?
                                  multiple (-18*fR_xh_b*weight_xh) h56 +?
                                  multiple (18*fR_xh_y - 18*fR_xh_b) h71)))). expand. } }
                            { intros H89.
                              assert (h89 : 0 < weight_xh - 1) by (apply (from_lt 1 H89); same).
                              apply (leaf_rule (whole 1 *! h89) (
                                weak (whole 1) *? h37)). expand. } } } } }
                    { intros H85.
                      assert (h85 : 0 < -weight_xh) by (apply (from_lt 1 H85); same).
                      apply (leaf_rule (whole 1 *! h85) (
                        weak (whole 1) *? h36)). expand. } } } } } }
          { intros H80.
            assert (h80 : 0 < 18*fR_x_y*fC_x_y*weight_xh + 18*fR_x_y*fC_x_b*weight_xh^2 + 9*fR_x_y + 36*fC_x_y^2*weight_xh + 36*fC_x_y*fC_x_b*weight_xh^2 + 36*fC_x_y*fC_x_b + 18*fC_x_y*weight_xh^2 + 18*fC_x_y + 36*fC_x_b^2*weight_xh + 36*fC_x_b*weight_xh + weight_xh*th + 9*weight_xh + th - 18*fR_x_y*fC_x_y*weight_xh^2 - 18*fR_x_y*fC_x_b*weight_xh - 18*fR_x_y*weight_xh - fR_x_y*th - 18*fC_x_y^2*weight_xh^2 - 18*fC_x_y^2 - 72*fC_x_y*fC_x_b*weight_xh - 36*fC_x_y*weight_xh - 18*fC_x_b^2*weight_xh^2 - 18*fC_x_b^2 - 18*fC_x_b*weight_xh^2 - 18*fC_x_b - 9) by (apply (from_lt 18 H80); same).
            apply (split_rule (fC_x_y + fC_x_b*weight_xh - fC_x_y*weight_xh - fC_x_b - 1/18*th - 1/2)).
            { intros H81.
              assert (h81 : 0 <= 18*fC_x_y + 18*fC_x_b*weight_xh - 18*fC_x_y*weight_xh - 18*fC_x_b - th - 9) by (apply (from_le 18 H81); same).
              apply (split_rule (-1)).
              { intros H82.
                assert (h82 : 0 <= -1) by (apply (from_le 1 H82); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < 1) by (apply (from_lt 1 H82); same).
                apply (split_rule (-1)).
                { intros H83.
                  assert (h83 : 0 <= -1) by (apply (from_le 1 H83); same).
                  apply (leaf_rule (whole 1) (
                    weak (whole 1) *? h83)). expand. }
                { intros H83.
                  assert (h83 : 0 < 1) by (apply (from_lt 1 H83); same).
                  apply (split_rule (weight_xh)).
                  { intros H84.
                    assert (h84 : 0 <= weight_xh) by (apply (from_le 1 H84); same).
                    apply (split_rule (1 - weight_xh)).
                    { intros H85.
                      assert (h85 : 0 <= 1 - weight_xh) by (apply (from_le 1 H85); same).
                      apply (split_rule (-1)).
                      { intros H86.
                        assert (h86 : 0 <= -1) by (apply (from_le 1 H86); same).
                        apply (leaf_rule (whole 1) (
                          weak (whole 1) *? h86)). expand. }
                      { intros H86.
                        assert (h86 : 0 < 1) by (apply (from_lt 1 H86); same).
                        apply (leaf_rule (whole 1 *! h73) (
                          (weak (whole 1) *? h81 +?
                          weak (whole 18) *? h41 *? weak h82 *? weak h83 *? h84 +?
                          weak (whole 18) *? h27 *? weak h82 *? weak h83 *? h84) +?
                          (weak (whole 18) *? h38 *? weak h82 *? h85 +?
                          weak (whole 18) *? h54 *? weak h82 *? h85 *? weak h86 +?
                          weak (whole 18) *? h27 *? weak h82 *? h85 *? weak h86 +?
                          multiple (-18) h67))). expand. } }
                    { intros H85.
                      assert (h85 : 0 < weight_xh - 1) by (apply (from_lt 1 H85); same).
                      apply (leaf_rule (whole 1 *! h85) (
                        weak (whole 1) *? h37)). expand. } }
                  { intros H84.
                    assert (h84 : 0 < -weight_xh) by (apply (from_lt 1 H84); same).
                    apply (leaf_rule (whole 1 *! h84) (
                      weak (whole 1) *? h36)). expand. } } } }
            { intros H81.
              assert (h81 : 0 < 18*fC_x_y*weight_xh + 18*fC_x_b + th + 9 - 18*fC_x_y - 18*fC_x_b*weight_xh) by (apply (from_lt 18 H81); same).
              apply (split_rule (fR_x_y*weight_xh + fC_x_y*weight_xh + fC_x_b + 1/2 - fC_x_y - fC_x_b*weight_xh - weight_xh - 1/18*th)).
              { intros H82.
                assert (h82 : 0 <= 18*fR_x_y*weight_xh + 18*fC_x_y*weight_xh + 18*fC_x_b + 9 - 18*fC_x_y - 18*fC_x_b*weight_xh - 18*weight_xh - th) by (apply (from_le 18 H82); same).
                apply (split_rule (-1)).
                { intros H83.
                  assert (h83 : 0 <= -1) by (apply (from_le 1 H83); same).
                  apply (leaf_rule (whole 1) (
                    weak (whole 1) *? h83)). expand. }
                { intros H83.
                  assert (h83 : 0 < 1) by (apply (from_lt 1 H83); same).
                  apply (split_rule (-1)).
                  { intros H84.
                    assert (h84 : 0 <= -1) by (apply (from_le 1 H84); same).
                    apply (leaf_rule (whole 1) (
                      weak (whole 1) *? h84)). expand. }
                  { intros H84.
                    assert (h84 : 0 < 1) by (apply (from_lt 1 H84); same).
                    apply (split_rule (weight_xh)).
                    { intros H85.
                      assert (h85 : 0 <= weight_xh) by (apply (from_le 1 H85); same).
                      apply (split_rule (-1)).
                      { intros H86.
                        assert (h86 : 0 <= -1) by (apply (from_le 1 H86); same).
                        apply (leaf_rule (whole 1) (
                          weak (whole 1) *? h86)). expand. }
                      { intros H86.
                        assert (h86 : 0 < 1) by (apply (from_lt 1 H86); same).
                        apply (leaf_rule (whole 1 *! h72) (
                          (weak (whole 1) *? h82 +?
                          weak (whole 18) *? h18 *? weak h83 *? weak h84 *? h85 +?
                          weak (whole 18) *? h44 *? weak h83 *? h85 +?
                          weak (whole 18) *? h51 *? weak h83 *? h85 *? weak h86) +?
                          ((weak (whole 18) *? h31 *? weak h83 *? h85 *? weak h86 +?
                          multiple (-18) h68) +?
                          (multiple (18) h69 +?
                          multiple (-18*weight_xh) h56 +?
                          multiple (-18) h71)))). expand. } }
                    { intros H85.
                      assert (h85 : 0 < -weight_xh) by (apply (from_lt 1 H85); same).
                      apply (leaf_rule (whole 1 *! h85) (
                        weak (whole 1) *? h36)). expand. } } } }
              { intros H82.
                assert (h82 : 0 < 18*fC_x_y + 18*fC_x_b*weight_xh + 18*weight_xh + th - 18*fR_x_y*weight_xh - 18*fC_x_y*weight_xh - 18*fC_x_b - 9) by (apply (from_lt 18 H82); same).
                apply (split_rule (1/2*fR_x_y*weight_xh + 1/18*fR_x_y*th + 1/18*fC_x_y*th + 1/2*fC_x_y + 1/18*fC_x_b*weight_xh*th + 1/2*fC_x_b*weight_xh - 1/18*fR_x_y*weight_xh*th - 1/2*fR_x_y - 1/18*fC_x_y*weight_xh*th - 1/2*fC_x_y*weight_xh - 1/18*fC_x_b*th - 1/2*fC_x_b - 1/9*th)).
                { intros H83.
                  assert (h83 : 0 <= 9*fR_x_y*weight_xh + fR_x_y*th + fC_x_y*th + 9*fC_x_y + fC_x_b*weight_xh*th + 9*fC_x_b*weight_xh - fR_x_y*weight_xh*th - 9*fR_x_y - fC_x_y*weight_xh*th - 9*fC_x_y*weight_xh - fC_x_b*th - 9*fC_x_b - 2*th) by (apply (from_le 18 H83); same).
                  apply (split_rule (-1)).
                  { intros H84.
                    assert (h84 : 0 <= -1) by (apply (from_le 1 H84); same).
                    apply (leaf_rule (whole 1) (
                      weak (whole 1) *? h84)). expand. }
                  { intros H84.
                    assert (h84 : 0 < 1) by (apply (from_lt 1 H84); same).
                    apply (split_rule (-1)).
                    { intros H85.
                      assert (h85 : 0 <= -1) by (apply (from_le 1 H85); same).
                      apply (leaf_rule (whole 1) (
                        weak (whole 1) *? h85)). expand. }
                    { intros H85.
                      assert (h85 : 0 < 1) by (apply (from_lt 1 H85); same).
                      apply (split_rule (1/2 - fR_xh_b - 1/18*th)).
                      { intros H86.
                        assert (h86 : 0 <= 9 - 18*fR_xh_b - th) by (apply (from_le 18 H86); same).
                        apply (leaf_rule (whole 1 *! h73) (
                          weak (whole 1) *? h86)). expand. }
                      { intros H86.
                        assert (h86 : 0 < 18*fR_xh_b + th - 9) by (apply (from_lt 18 H86); same).
                        apply (split_rule (-1/18*th - 1/2)).
                        { intros H87.
                          assert (h87 : 0 <= -th - 9) by (apply (from_le 18 H87); same).
                          apply (leaf_rule (positive [9; 1]%Z computed) (
                            weak (whole 1) *? h87)). expand. }
                        { intros H87.
                          assert (h87 : 0 < th + 9) by (apply (from_lt 18 H87); same).
                          apply (split_rule (-1)).
                          { intros H88.
                            assert (h88 : 0 <= -1) by (apply (from_le 1 H88); same).
                            apply (leaf_rule (whole 1) (
                              weak (whole 1) *? h88)). expand. }
                          { intros H88.
                            assert (h88 : 0 < 1) by (apply (from_lt 1 H88); same).
                            apply (split_rule (weight_xh)).
                            { intros H89.
                              assert (h89 : 0 <= weight_xh) by (apply (from_le 1 H89); same).
                              apply (split_rule (1 - weight_xh)).
                              { intros H90.
                                assert (h90 : 0 <= 1 - weight_xh) by (apply (from_le 1 H90); same).
                                apply (split_rule (-1)).
                                { intros H91.
                                  assert (h91 : 0 <= -1) by (apply (from_le 1 H91); same).
                                  apply (leaf_rule (whole 1) (
                                    weak (whole 1) *? h91)). expand. }
                                { intros H91.
                                  assert (h91 : 0 < 1) by (apply (from_lt 1 H91); same).
                                  apply (leaf_rule (whole 1 *! h76 *! h84 *! h85) (
                                    ((weak (whole 1) *? h83 +?
                                    weak (whole 1) *? h48 *? weak h84 *? weak h86 +?
                                    weak (whole 1) *? h33 *? weak h84 *? weak h86) +?
                                    (weak (whole 1) *? h41 *? weak h87 *? weak h88 *? h89 +?
                                    weak (whole 1) *? h27 *? weak h87 *? weak h88 *? h89 +?
                                    weak (whole 1) *? h38 *? weak h87 *? h90)) +?
                                    ((weak (whole 1) *? h54 *? weak h87 *? h90 *? weak h91 +?
                                    weak (whole 1) *? h27 *? weak h87 *? h90 *? weak h91 +?
                                    multiple (th - 9) h66) +?
                                    (multiple (-th - 9) h67 +?
                                    multiple (weight_xh*th - 9*weight_xh) h56 +?
                                    multiple (18*fR_xh_y + th - 9) h71)))). expand. } }
                              { intros H90.
                                assert (h90 : 0 < weight_xh - 1) by (apply (from_lt 1 H90); same).
                                apply (leaf_rule (whole 1 *! h90) (
                                  weak (whole 1) *? h37)). expand. } }
                            { intros H89.
                              assert (h89 : 0 < -weight_xh) by (apply (from_lt 1 H89); same).
                              apply (leaf_rule (whole 1 *! h89) (
                                weak (whole 1) *? h36)). expand. } } } } } } }
                { intros H83.
                  assert (h83 : 0 < fR_x_y*weight_xh*th + 9*fR_x_y + fC_x_y*weight_xh*th + 9*fC_x_y*weight_xh + fC_x_b*th + 9*fC_x_b + 2*th - 9*fR_x_y*weight_xh - fR_x_y*th - fC_x_y*th - 9*fC_x_y - fC_x_b*weight_xh*th - 9*fC_x_b*weight_xh) by (apply (from_lt 18 H83); same).
                  apply (leaf_rule (positive [358848662496219287712840609768376336452221202829511540717711340616390680658387429372913100; 10015797117976476073719183085257432854560895386431760584339613897528175870482738455514800]%Z computed *! h77 *! h80) (
                    (((((weak (positive [251388967100056583072393982597632436900460816391406555596271129028349571306527518964670600; 79900545866112543902240896535250891449843924848183052490174839403023281434234460284204900]%Z computed) *? h34 *? h37 *? weak h77 *? square (6*fR_x_y - th) +?
                    weak (positive [-2688066203233490895378645759603867664945216889930105205990322177882371278215823936649010440; 3259741895249233904849033288398004703093692450271983062897129701498571232974372943226640260]%Z computed) *? h14 *? h36 *? h57 *? h78) +?
                    (weak (positive [-3297626654123754422558865323115319384933122329752852044285024004933387094179288138009169760; 2999633573465127992663283385572931558392365839168290138282272484187382775564307409814205740]%Z computed) *? h14 *? h36 *? h37 *? h57 *? weak h79 +?
                    weak (positive [6329451902602544290026899790375408726488528012225106257574706158203936630923533757978725600; -2050266804908457990878999287163485062993930023209758527638750783517407476789968332294255200]%Z computed) *? weak h77 *? h78 *? square (3*root1_xh - 2) +?
                    weak (positive [547758235964940339927040403010524618506908239400267138149207568738800987082546207997887000; -168154508361049792445830696661915010238520350355563617504927861878929611315083793391001100]%Z computed) *? h57 *? h57 *? weak h77 *? square (3*root1_xh - 2))) +?
                    ((weak (positive [308229677622543064469266596223900263002869166690822767951777401146924710247124363872080950; -84652928186101875831548317930828274052753960681228976094561378502730947819256193218746075]%Z computed) *? h34 *? h34 *? h57 *? square (6*fR_x_y - th) +?
                    weak (positive [5938953875057093533853659352548944415060647213302988426325593198664733170980939083530748052; 1106879681993230352478647529545207110929537505238491493824503890505218761053431523364980522]%Z computed) *? h14 *? h37 *? h37 *? h55 *? weak h77) +?
                    (weak (positive [64257954171649657635888257075493981023995880028722318794369624531257472320125313832110900; 5559163094009981996611970428041645063683189596880101067723121359784919591686177945534225]%Z computed) *? h34 *? h57 *? weak h77 *? square (6*fR_x_y - th) +?
                    weak (positive [-1001378860261187920954477620678106904726152326946319508861099021444924636932621460775870800; 533195659841346633917533661788350135849905288820366985120919371654802030595891316245317100]%Z computed) *? h37 *? h57 *? weak h77 *? square (3*root1_xh - 2) +?
                    weak (positive [206047262460588072327869290012973646981757670064304694281137878217241041581347585781795100; -53835042097954869733561824983896784651255834860019741549767615425720505558599904138487925]%Z computed) *? h34 *? h36 *? h57 *? square (6*fR_x_y - th)))) +?
                    (((weak (positive [-1719191219937034164974909791227839582666004314815285501802703737442237462944131361124114000; 1765791644923747221398253167120629730490576004612568178164463221449784132073550293370752000]%Z computed) *? h36 *? h55 *? h57 *? h78 +?
                    weak (positive [184375548492579196869624392577249019192230554742431202346826244061396007009210402221329900; -49956678864459695024163173915903077351429202439992765609743449593496954511618097506328100]%Z computed) *? h35 *? h57 *? weak h77 *? square (6*weight_xh + th - 6)) +?
                    (weak (positive [14476505681248341462204220057515592501816323876110069337698769325648958578652852693747934; -2049548997182364597188376367122788070993487518688503224868545598649591977688330383759726]%Z computed) *? h37 *? weak h81 *? square (6*fR_x_y - th) +?
                    weak (positive [558965688848797788373076473394141679297924331058354303000093176904789780923330860011839800; -95131514087427481486864456172067784735655774489847029416390348507238662363463663755170000]%Z computed) *? weak h79 *? weak h80 +?
                    weak (positive [-6845248675509393199534922881493542426259580372135429826609300087860316778826830743451160480; 4996553137152662253659472757641769627948727154880549524805392968746784071225995241337624520]%Z computed) *? h14 *? h14 *? h37 *? h78)) +?
                    ((weak (positive [-9396544189645215720804148736872360661530908499472235173478243176059346257506408701824684080; 6032972479262319917718249570840089583871475759133178115623314080071135549319296916273562120]%Z computed) *? h14 *? h37 *? h58 +?
                    weak (positive [235765616211121391190597325711151655230253861844425765640994087780303684581629415049113200; -76896561248783434411923023992575107894375588677064122290921562791929154719495022075364125]%Z computed) *? h35 *? h55 *? h57 *? square (6*fR_x_y - th)) +?
                    (weak (positive [-79622980132009189443782200005718794051266345639298628712344396478652093977246604956777100; 88161978705462763893658594805462845241920092640810728507047390809199072691235591803761400]%Z computed) *? h34 *? h36 *? h37 *? square (6*fR_x_y - th) +?
                    weak (positive [-471711265195196740774339297622061409376145538914270298211065789081973525807887186867023600; 845126189824027367133345192773210089561459881935402414119879379593740095025258966463746600]%Z computed) *? h14 *? h36 *? h37 *? h57 *? weak h77 +?
                    weak (positive [4976080806153515601984568832050854281967065214060975994620535130295286028091741457750144200; -1390722123174188445223319815011096606620518984251708983198208424623444388108434125646429000]%Z computed) *? h36 *? h37 *? h55 *? h57 *? weak h77)))) +?
                    ((((weak (positive [350622131385176718392797739562423657406576991572529032214294610919949031088973504340986100; -93698167262788664221870112941014296885595035873870406956738562951799773093612689390317125]%Z computed) *? h58 *? square (6*fR_x_y - th) +?
                    weak (positive [38958014598352968710310859951380406378508554619169892468254956768883225676552611593442900; -10410907473643184913541123660112699653955003985985600772970951439088863677068076598924125]%Z computed) *? h57 *? h57 *? weak h79 *? square (6*fR_x_y - th)) +?
                    (weak (positive [389889173029515942465171617025236316149762820235237778021636343410021883076009107256232700; -109838840479803239231590769554419086518465165207661522285751443581155706891180584775293975]%Z computed) *? h35 *? h37 *? weak h79 *? square (6*fR_x_y - th) +?
                    weak (positive [-9794668338582097623477494391998239440329400723818031680570851356987327419673295943894863080; 5773785738611524354784799489039700953353909988989220811415424000477061222324472208555822720]%Z computed) *? h14 *? h14 *? h37 *? h37 *? weak h77 +?
                    weak (positive [338001337481297557822704974999060907164419951920654930874997107874541611597339604953454012; -89321391241175119162213258758645398788149063894901587882201803898725817698711199919910268]%Z computed) *? h37 *? h37 *? weak h77 *? square (6*fC_x_y - th))) +?
                    ((weak (positive [61851094336800503283850528619030553622534060792738145491380339446277342536392818083371950; -10176880973133556441866921647414653643550566844532803487661314962523553795602106576528175]%Z computed) *? h57 *? weak h77 *? weak h77 *? square (6*weight_xh + th - 6) +?
                    weak (positive [231876138674237431572412171302327726845352077122602761056958760349320341872949786612535450; -80339078909721404694024096900182520961094190324850114366744235423297110626477594671929425]%Z computed) *? h36 *? h37 *? h57 *? square (6*fR_x_y - th)) +?
                    (weak (positive [45758442569778769226732243627741518792775422667823299537105506618321270444430285510375700; -4698226067698317500688053592163223996807644483285049348758452394163655295795196271875700]%Z computed) *? h35 *? h37 *? h57 *? square (6*weight_xh + th - 6) +?
                    weak (positive [5935953234902625762525653629747920491172045753311277304113558527611836446153775292854634752; -959916608198795754569407199648952685744755299729817179245642604452026699193718955028483428]%Z computed) *? h14 *? h37 *? h55 *? h78 +?
                    weak (positive [-429043843218986647479694484556447236760883816959397832719968080127718906041189009442008924; 253936390405876412567745120736732735851707092882429471573842593692645410064907793301661136]%Z computed) *? h37 *? h55 *? weak h77 *? weak h81))) +?
                    (((weak (positive [858985993541681742795732113064018542275438664298419076224355495421389254287785153635864160; -272407437915285002960063651969141821818121635951458677560664847537651376686836053016267440]%Z computed) *? h14 *? h37 *? weak h77 *? weak h81 +?
                    weak (positive [1582362975650636072506724947593852181622132003056276564393676539550984157730883439494681400; -512566701227114497719749821790871265748482505802439631909687695879351869197492083073563800]%Z computed) *? h36 *? h37 *? weak h77 *? square (3*root1_xh - 2)) +?
                    (weak (positive [77916029196705937420621719902760812757017109238339784936509913537766451353105223186885800; -20821814947286369827082247320225399307910007971971201545941902878177727354136153197848250]%Z computed) *? h57 *? weak h79 *? square (6*fR_x_y - th) +?
                    weak (positive [-135351742877892813626937538025726111542714049323428182339797948315276581643354034719750350; 86856101110333926533763059657596700839816251762701666549283436575410261398379261864366400]%Z computed) *? h37 *? weak h79 *? square (6*fR_x_y - th) +?
                    weak (positive [176566312234987900874696197801105434187675163615284308221974877714919975125486478435647295; -41439290047714192964252804228996633305010879434666910791994365545555745946872976983778880]%Z computed) *? h14 *? h37 *? weak h79 *? square (6*fR_x_y - th))) +?
                    ((weak (positive [2864034982758085807380965846867888619428812163456311902605429374599784569123707316252630048; -1108208209181005279924093292217648233906956256699823933885877904798585003331854147337694572]%Z computed) *? h37 *? h55 *? weak h79 *? weak h81 +?
                    weak (positive [-145860476204673890299011220904742187891548281385393243235827210868485790389110388199148025; 69673952972037322818808801139666373915295068692418397260510289256584651883395593404533350]%Z computed) *? h14 *? h36 *? h57 *? square (6*fR_x_y - th)) +?
                    (weak (positive [386060267697273005507268454878488921245599281800773230622731849877524814027477375906528000; -128369781680861668569752852724152297792223590565249451239011380601459307414320593832655000]%Z computed) *? h14 *? h35 *? h37 *? square (6*fR_x_y - th) +?
                    weak (positive [220571303025520658710189335151205011252650854099755687819428753889295675859420267215242200; -78768208867244578192749310963969062664351667304111839649119097166850881875152826022757100]%Z computed) *? h12 *? h57 *? h57 *? square (3*root1_xh - 2) +?
                    weak (positive [25050334687574857338075360135559265388559752961691994157527648414274016349962036448717614760; -9365477858175322361955764777543433687737708310787282968942555438772847667516720783635846040]%Z computed) *? h14 *? h37 *? h37 *? weak h79 *? weak h79))))) +?
                    (((((weak (positive [-397239829436384652663836001548122166270825730079435228249360952004852499111269848313229362; 182777604591019295344598609136689963425509571821096371731476178538345325114359067168293343]%Z computed) *? h37 *? h37 *? weak h79 *? square (6*fC_x_y - th) +?
                    weak (positive [-16346775974724498037774351155822454114902555793424149726119407287640715798130615285407061932; 7407805717287447720695354601473981799744488638144638857882690742816523794537151684440180498]%Z computed) *? h14 *? h37 *? h37 *? h55) +?
                    (weak (positive [-22868816311466477725893059514063019296598124137631744581951118800276518253711026997195950; 27748190787085077626237843108893914912273071568735708744002910943636652662997165836775550]%Z computed) *? h34 *? h36 *? h55 *? square (6*fR_x_y - th) +?
                    weak (positive [64816156474632429932015810546901555003805280305964897430040698742342087796889099986065500; -10721061967995108405847086175289771942721567160694093948722170760157243047788860500667100]%Z computed) *? h35 *? h37 *? h55 *? square (6*fR_x_y - th) +?
                    weak (positive [221897605759061044957248405754252778247028354594118674697665713997977019372261584918708300; -85479857688359877904305459832200978742844783229441179568199599377047983687866121978728325]%Z computed) *? h14 *? h35 *? h57 *? square (6*fR_x_y - th))) +?
                    ((weak (positive [-4485951789922018371252051533846835390607003414364754532341550942361242778474026129050545400; 2340224424058079242157248016805036363030351741462521848332165942934457311908513487141953600]%Z computed) *? h37 *? h37 *? h55 *? weak h77 *? weak h79 +?
                    weak (positive [442524255570688005312791809627771759270473376932274367806791900591575319956306804532186000; -23391688458468378235978482399216678000773974088458100733292037748915743320860247374368400]%Z computed) *? h55 *? h57 *? h58) +?
                    (weak (positive [26844945336363739786063738704432610497608023561569898516568987407021644680411502528066075; -6885463299212000146320811966032519232281421292338911296919249346952781422623415764919700]%Z computed) *? h55 *? h57 *? weak h79 *? square (6*fR_x_y - th) +?
                    weak (positive [-2445050554826461209831627569989752270097180300548444572380421513880719426988076873956000; 2130146629669190531409594006359612250758100076874052237053529921740213815718314697727600]%Z computed) *? h14 *? weak h82 *? weak h82 +?
                    weak (positive [-6216101708478378863729174684816764382459173108199972871538066944168131305827623828223000; 3626545044752761009422190007454694745602670539233029734727742888759199933166814167018100]%Z computed) *? h55 *? weak h82 *? weak h82))) +?
                    (((weak (positive [-214822881793537630146801868776579274966449894718793355136535255435201497036212409364452200; 96788768081791808260958190759642068499087051582288208496252732396511076630712611007633925]%Z computed) *? h14 *? weak h77 *? weak h79 *? square (6*weight_xh + th - 6) +?
                    weak (positive [63084650052528694568168075179072177161360612952735917427178729589864737220165486099306335400; -25428246117147384373995909637289636090582428914300435851344705111186660641580611978401452800]%Z computed) *? h14 *? h55 *? h58) +?
                    (weak (positive [217103370895450254029487910018593063925697583145668386306691911110912896190359094440627900; -79729142535170213025878708427342801633799100759824081383364133855542737078821810497014300]%Z computed) *? h55 *? weak h77 *? weak h79 *? square (6*weight_xh + th - 6) +?
                    weak (positive [46857842011899086673125818103269685093717387405986892415823225475338456704950986978908075; -17428314490201448057215953736362713155798471926251576178840991209763967760637155679984200]%Z computed) *? h14 *? h57 *? weak h79 *? square (6*fR_x_y - th) +?
                    weak (positive [-6243649659339947743530107247991182493391757201063047239840814048202926062611820512725925; 4154477622252340391922485038946106234462669611749614974380865837859702087284468722500825]%Z computed) *? h55 *? h57 *? weak h77 *? square (6*fR_x_y - th))) +?
                    ((weak (positive [-19788952894430822258074412800006138044605503445706536051712442753800758259619411217449158600; 8136089664229863931032363054732472046916639404066362263499784396327674230542151023397282900]%Z computed) *? h14 *? h57 *? h58 +?
                    weak (positive [897367166406505524655256768412358946643936636137916834466267020977695650853445244060178200; -224771387736238118767083860927682569762103259238269700634269305735305338254025538458133300]%Z computed) *? h55 *? h55 *? h58) +?
                    (weak (positive [-668541404840159210451499993316315253291065446515466006964699105668174868065377531388812600; 413597257280711046952874146228773597671755947864862749236341617962022742767931283198600400]%Z computed) *? h14 *? h14 *? h58 +?
                    weak (positive [-6190198192964437133810185123299215308250605986254314879302769496927545074679421586933450; 3829604234080657842156242094710866645108851369119099529966126092240951321925289659246300]%Z computed) *? h14 *? h57 *? weak h77 *? square (6*fR_x_y - th) +?
                    weak (positive [-1390328936056567354946358829718825592831352881468412304692552259839818256429950875465447496; 574584785503900437951303907102251718871128805032264731333514886520616647655187525103773244]%Z computed) *? h37 *? h55 *? weak h81)))) +?
                    ((((weak (positive [-12627218569447017827757403334111326400053386880684993404078066829086302070801679884289374000; 5231921936874113775090879010502220232082446501476650090515535324010622736252704364229630600]%Z computed) *? h37 *? h55 *? h58 +?
                    weak (positive [-116918690457842757664420401241771540741235063710046235222945063232280574729645184113790500; 48443721637723275695285916763909446593355986124783797134403104851950210520858373742866950]%Z computed) *? h36 *? h55 *? h57 *? square (6*fR_x_y - th)) +?
                    (weak (positive [-22298595139259867825492913825123456513920952802519293804262362707580894605575153249138334400; 9156486787948772182220854571991965961647722168110864717452979341888016296013058416272383200]%Z computed) *? h14 *? h34 *? h58 +?
                    weak (positive [3656575336736662214534733321232357551562994013598323001873214311276013194829189231713667400; -1446035670824046429638838757244912790578356977249152108232846852157101480938366269500654000]%Z computed) *? h55 *? h58 +?
                    weak (positive [62855824290962348253964318403976133468007741763113466599677161674555216437377418386634969800; -25617071986691857302181699922590727118492081602927028899946777423413378046094517723141919900]%Z computed) *? h12 *? h14 *? h58)) +?
                    ((weak (positive [-43657814711533885582125231977650184886951289273686831565807637171766990711542273873182725; 18707082526096968919297562364829501196779766036311892162983411561782032324465226680228400]%Z computed) *? h12 *? h55 *? weak h79 *? square (6*fR_x_y - th) +?
                    weak (positive [-43657814711533885582125231977650184886951289273686831565807637171766990711542273873182725; 18707082526096968919297562364829501196779766036311892162983411561782032324465226680228400]%Z computed) *? h12 *? h14 *? weak h79 *? square (6*fR_x_y - th)) +?
                    (weak (positive [35358021790412821320557822814863630487154320187223226938402295547300798080910581129344700; -13849406661125752818122669312720948598468308724492513939235021681409447718530000905426050]%Z computed) *? h14 *? weak h77 *? square (6*fR_x_y - th) +?
                    weak (positive [311762009962618312088334985815058184812431065474551339141053427090810466848606110846226200; -126619329108152377819793295374244589026508346451080090521177971391878061918759041914205150]%Z computed) *? h14 *? h37 *? h55 *? weak h83 +?
                    weak (positive [-2453749354458239869363725472370743130850577610952895209117031603490024574141722796200683800; 1004326318250844443378956257543509841371247131780859877670030004324604934712174970812924000]%Z computed) *? h14 *? h34 *? h36 *? h37 *? h57))) +?
                    (((weak (positive [1000207836661205773939202374577694235728652944343340222805454699338631887382619942693400; -400508043565961643781489234281354820427939908287904979572665491949148394719365646106800]%Z computed) *? h35 *? weak h82 *? square (6*weight_xh + th - 6) +?
                    weak (positive [-1519431949297828533837519544490935068318100157412961086254135656702536743025108502970461800; 623524019925236624176669971630116369624862130949102678282106854181620933697212221692452400]%Z computed) *? h12 *? h14 *? h14 *? h37) +?
                    (weak (positive [-84412886072101585213195530249496392684338897634053393680785314261252041279172694609470100; 34640223329179812454259442868339798312492340608283482126783714121201162983178456760691800]%Z computed) *? h36 *? h55 *? weak h77 *? weak h82 +?
                    weak (positive [-1519431949297828533837519544490935068318100157412961086254135656702536743025108502970461800; 623524019925236624176669971630116369624862130949102678282106854181620933697212221692452400]%Z computed) *? h12 *? h14 *? h55 *? h78 +?
                    weak (positive [-1519431949297828533837519544490935068318100157412961086254135656702536743025108502970461800; 623524019925236624176669971630116369624862130949102678282106854181620933697212221692452400]%Z computed) *? h36 *? h37 *? h55 *? h55 *? weak h77)) +?
                    ((weak (positive [-1519431949297828533837519544490935068318100157412961086254135656702536743025108502970461800; 623524019925236624176669971630116369624862130949102678282106854181620933697212221692452400]%Z computed) *? h12 *? h14 *? h37 *? h55 *? weak h79 +?
                    weak (positive [-33328376037364599642553880830650091367889840676078770285754926798957683113852107327009900; 13645986159448641379245596385765149480105545732068089239602510282326742276244923519488100]%Z computed) *? h12 *? h35 *? h37 *? square (6*weight_xh + th - 6)) +?
                    (multiple (48290528703050676617017360058365815186773926170087861077131759324375173461561580479029519800*fR_x_y^3 + 22245912469010984209808979142772654292692841003448898953444297696787197683507947633816124600*fR_x_y^2*fC_x_y*th + 67183112004166705724319482228763767374758476904962928592948970268584092011335122384134699600*fR_x_y^2*fC_x_b + 29606747891748538270995094066750845969158178776109788013863516016650658865148524614404616000*fR_x_y^2*root1_xh + 105623931231032233882254970636924105249365098141146372258129977371952491645576310205947914400*fR_x_y^2*weight_xh + 82823509712657417907449504934801912270100650865747971894952816974559855492921326574864910100*fR_x_y^2*th + 23795639774235835345399126996564190427442905305056077370282588235942666714159285624361189600*fR_x_y*fC_x_y*root1_xh*th + 5858773896380462951574495675063987269247343035086996257577498818859100211588091146732165200*fR_x_y*fC_x_y*weight_xh*th + 114923919456179430074761133952062722886879959231082879746230751200189949996317437672871773400*fR_x_y*fC_x_y + 52620269205288879170702870464473032637401802571263220126728817009582676594712111344180395200*fR_x_y*fC_x_b*root1_xh + 25977537944260350186985404538002431735808298529172286552052459878757975553372016382775034200*fR_x_y*fC_x_b*weight_xh + 48484926398562423015033236197370269203322249287785378317409600982205735991823622636728645000*fR_x_y*fC_x_b*th + 67989905599127884375830529131342525736110276232879176686236353371101347042094869859173516600*fR_x_y*root1_xh*weight_xh + 43132355313154000394669334364124399575554724339420634238405131229531124902638280872158974600*fR_x_y*root1_xh*th + 5590046475692568417999685450522429894371912756059400814385329359950130671022408557985898800*fR_x_y*weight_xh^2 + 34690063548312392385991920207650672242880318512403845502466841869155403416253003612907651500*fR_x_y*weight_xh*th + 183733524973170803063413165291609275139251087766882520319239724625698298605251329381649213700*fR_x_y + 4613100311044030479477748396117841391736342552221956687187189262914166822777428747662074200*fC_x_y*root1_xh*weight_xh*th + 31781356515952017709461481349835680513733122217927562455119361192486416284481988070178931000*fC_x_y*root1_xh + 231726289509407944482436446073227457646494585783888785862603131380714562166668308024365200*fC_x_y*weight_xh^2*th + 14606495547646896421888208723594263273539020933485886878938194265579853495231252119035817000*fC_x_y*weight_xh + 14516200842779318923373142646219954094838582550921436367100836831396797404187910127643661900*fC_x_y*th + 14241266780855724652560524528344669634599188027506489079543088855958857419577950955452132600*fC_x_b*root1_xh*weight_xh + 12544980235789308927944124061639238200883977653907315810614718674895055727497190622449137400*fC_x_b*root1_xh*th + 259529212230743145170405023814317923637305060570562426763087238783048159778148938677206400*fC_x_b*weight_xh^2*th + 2826775907180200784385187151908262850164231598196944713408442868356165618157512129253620600*fC_x_b*weight_xh*th + 25788725708043817983429070733496720304369360571985470681085471547735925074562157806156389800*fC_x_b + 8736748110581286031858110930849714106999712342641062061187665672225057875446386876824188700*root1_xh*weight_xh*th + 38527986857640672508111275967053246819089105198416296996855925156663931794290289592467164600*root1_xh + 428665350667882575195174953132193987522380261968824203318391524972939750426776004464731600*weight_xh^2*th + 41875525645911135045645017268060643090939513732230917174109438179558792647944783529349823600*weight_xh + 18467900278860396473772400524145179300592834614032782061162498842457634668294686342242505200*th - 32659675482455418457060059144144661173271972246538603699557453000488900506014432343133862200*fR_x_y^3*th - 44871836635569914937823642895709507867249031773833057459508368389017318133444714156984318200*fR_x_y^2*fC_x_y - 31541137149553705471916520756162763683209028627754731746196232590337570217064768841962866400*fR_x_y^2*fC_x_b*th - 23844591453146254319127480735287721751122297334770461714971816839314011932855625268615542200*fR_x_y^2*root1_xh*th - 26597619003991651642792211958377577874302017689795521920965904457177847778263128624346867200*fR_x_y^2*weight_xh*th - 157089958732825875380409142583264797452087964754165070712496334727356564663266083803909412200*fR_x_y^2 - 52620269205288879170702870464473032637401802571263220126728817009582676594712111344180395200*fR_x_y*fC_x_y*root1_xh - 21015932955575881753158107540697008921744634224991272385275719797812855015144199721717695600*fR_x_y*fC_x_y*weight_xh - 49244150077471284424039539528900703105501787570973408059952761599328255145761181622468622400*fR_x_y*fC_x_y*th - 23795639774235835345399126996564190427442905305056077370282588235942666714159285624361189600*fR_x_y*fC_x_b*root1_xh*th - 7889241847652694102405681507919426030793485137720673465336208091505389571834981565767794000*fR_x_y*fC_x_b*weight_xh*th - 112684061269431188138413252434584606016836827827326265217525821554734909508589576611309050800*fR_x_y*fC_x_b - 16984043709655797136618836000313459537526451923479272809188618490846839980784303135148417700*fR_x_y*root1_xh*weight_xh*th - 96970342975126747642877810200054016511121665798939175502769436430290966832097808404632100600*fR_x_y*root1_xh - 766937627542161435244714811767946115292530664765347756429000097352722931724030136039782000*fR_x_y*weight_xh^2*th - 147957420316937957458177857775646960873924452214073824672272882266615791106527871809641800600*fR_x_y*weight_xh - 76028159733505472970216211650083998770864759059619153884317502752835756374843992116484182100*fR_x_y*th - 14241266780855724652560524528344669634599188027506489079543088855958857419577950955452132600*fC_x_y*root1_xh*weight_xh - 12544980235789308927944124061639238200883977653907315810614718674895055727497190622449137400*fC_x_y*root1_xh*th - 551686859188664245619336571177057424491867156404351265909242719591043129074738140907033200*fC_x_y*weight_xh^2 - 4678667610078486984981084813770281011626660786301286142295923836437866490535648679872673400*fC_x_y*weight_xh*th - 36090494335096485003324291366139094957237456636629091403539881381669139456755630446663653100*fC_x_y - 4613100311044030479477748396117841391736342552221956687187189262914166822777428747662074200*fC_x_b*root1_xh*weight_xh*th - 31781356515952017709461481349835680513733122217927562455119361192486416284481988070178931000*fC_x_b*root1_xh - 648134678156461341512603138726345864752167107934484464377934645171433463023937722865323200*fC_x_b*weight_xh^2 - 10078626211899206176286552706672899195601827930035701011367958304929969664989961102971575600*fC_x_b*weight_xh - 10333601771159405283645874110073137024294233486651707123028853208907399882096613535161180000*fC_x_b*th - 32157479720279777893650526062677288335102884095964051615107510361006353960416923923359260600*root1_xh*weight_xh - 14803452928064436637971890303754725036217770110758131235929634714084929301302643314870425200*root1_xh*th - 2295438610668497033674963909325040541292082323976123247713732883430999199023428001238848400*weight_xh^2 - 10803476047471935038915576005590062517321963545058269336525242696296396612025488644101485900*weight_xh*th - 48396555771100549639667832891064891799318412864287128116615274873506904701263361225747748800) h65 +?
                    multiple (16044627951190519990193569293943475414522220054468932258811059429775435494433412559721709200*fR_x_y^2 + 9196846484326608889691091125143923649917725726559480903695790929725704493303135025402655000*fR_x_y*fC_x_y*th + 20290707099139196935771822761697857058581345917034934021123940317107491078579326613510647800*fR_x_y*fC_x_b + 45433633734292685075045722183667999204617670990707964979177290856791499900057413161600812000*fR_x_y*weight_xh + 30952220787185947148423193907090369825913428232223103970153474468081419085504172700735680300*fR_x_y*th + 47635337438639195142597596470112832217094841651838043896771104288315640870092684716456862000*fC_x_y + 3504440241229337194768681829380865248324097596624748615141425231045773534527926225670768700*fC_x_b*weight_xh*th + 1930034084264464959629793649095366247529070922075029203760014182385834241858271649194629600*fC_x_b*weight_xh + 18777808957757050018617968897226090086972124555231256197596812247986526677795605258171411000*fC_x_b*th + 4123647799537255552380362534731872715263369790419105374000476409310891052668958129162114500*weight_xh^2*th + 2484382665570046199964276997967393346868849527362646707544611548386134997004537340232172500*weight_xh*th + 64963117914981449055104489298252211507097880299858250778329755408555881233926816349202994700 - 14403727991048826013316631125829927090207291348104333276752368581576555904556377380061523800*fR_x_y^2*th - 14335281917450139150596710712615321754759772856341530449999363962096507830374979398699108400*fR_x_y*fC_x_y - 11323588123742212500895322521171088341855220743770500574222006553230678303932261328017096700*fR_x_y*fC_x_b*th - 4726538131541700918749258660508369740976177974308667351296451386452226831244543484568676100*fR_x_y*weight_xh*th - 61967088576625825277717382659772240143701310184264140504357744737963850654994559714547586600*fR_x_y - 3504440241229337194768681829380865248324097596624748615141425231045773534527926225670768700*fC_x_y*weight_xh*th - 1930034084264464959629793649095366247529070922075029203760014182385834241858271649194629600*fC_x_y*weight_xh - 18068895077951848814883225098550368522992959549494249640754740373484868740919229823966597100*fC_x_y*th - 49620479165868881070989300486473677318368699338735845087145963073319301952827467121394041800*fC_x_b - 17916212939424053241090001534332618700503696068457562535564421505047496540838972967907128000*weight_xh^2 - 31015829621423916643160002100543037343180480078501419733152293228303311813727916062720652000*weight_xh - 23802671911423916693662791289042033401956233233020260904794012597382659512322047802326463050*th) h62 +?
                    multiple (98315484370547751158339769375110867921475060501214667611381806327350856072202093527079500*fR_x_y^4 + 339992374819264193632940157697406649944170234033783020281783974067879316651386302736534700*fR_x_y^3*fC_x_b + 2568146333571844286951197928323204661904926366886624764035143891557192464601118388673876400*fR_x_y^3*root1_xh + 3067091404412888513248046683935781228134225116013286598994688719587568360338439017462396100*fR_x_y^3*weight_xh + 102066828423691903088284492588327523570994546251654602878732928215834160459611289099342200*fR_x_y^3*th + 74923795912079372922361286975894189920701086412756566878089768578435112751341846152711100*fR_x_y^2*fC_x_y^2 + 62941956514824309395263428433697009303217562875531016200690770742239134837968581580155700*fR_x_y^2*fC_x_y*fC_x_b + 6438812182253222135087300032161903277354620375475229158415799251263582383241303712680779300*fR_x_y^2*fC_x_y + 2877145005396596252676965618549736012449817370772198826017153208621470307462477985194987600*fR_x_y^2*fC_x_b*root1_xh + 2792249408143234982539134351654782899295694015550011878673745464284210438937945789968857440*fR_x_y^2*fC_x_b*weight_xh + 15668962390574393946710367744071434167334597408584108789597293395183040167439647053838200*fR_x_y^2*fC_x_b*th + 2341577105574242738712317637831515988460568366445663141013614308051852937596135165989534200*fR_x_y^2*root1_xh*weight_xh + 2892206840749970568984867488406570754599390851694604117202792475238695982553193408189459300*fR_x_y^2*weight_xh^2 + 7728510356635339721938252449934130882324968244911665349294510377693273486630423333100685550*fR_x_y^2 + 1323117425454850588217753680435041150773409615521069902156176944917360781587537562719185900*fR_x_y*fC_x_y^2*weight_xh + 104016135795230934607949366121595580071059044092359444606507264694910472403016309713872900*fR_x_y*fC_x_y^2*th + 857533835577910448034303419740100935789492492379769449299830076030338850094202722101458600*fR_x_y*fC_x_y*fC_x_b + 64142157870941272173443638945891156437789589920573766840364975515941841848572239870505400*fR_x_y*fC_x_y*root1_xh*th + 3137698958084664119939749057438255921519170807659664672860965101515518194911671857208541400*fR_x_y*fC_x_y*root1_xh + 145331164913169827085857750291728339780067958374351391403209314555850631562575121228600850*fR_x_y*fC_x_y*weight_xh*th + 6435514067056574485395484887841942612631919998711202823374308407050911881567332139953294168*fR_x_y*fC_x_y*weight_xh + 214306280625924604904323563197100495467370575177601139529092501911225393399114964268757150*fR_x_y*fC_x_y*th + 126619329108152377819793295374244589026508346451080090521177971391878061918759041914205150*fR_x_y*fC_x_b^2*weight_xh^2 + 1144563966003565781861249069621793630944754374540513002575303123388554667534093714380402150*fR_x_y*fC_x_b^2 + 1216809609343559524859730786705693908542895299234942776964725690984658050657217907646410400*fR_x_y*fC_x_b*root1_xh*weight_xh + 684803688919143253251969590563771488691109082376673039573087844043694921071408989285760776*fR_x_y*fC_x_b*weight_xh + 133954549008436375287470045647461508295033834474456016473108467993211243348690649794474670*fR_x_y*fC_x_b*th + 532083814078722122588885183748232337327960262445774315934627649638163490993344722261972640*fR_x_y*fC_x_b + 253958784558305627494644953792484822158261882043686928283684135508192843457768579656238225*fR_x_y*root1_xh^2*th + 91146105365593316570780026498238499624440028102279409279404338591997243089701227008710050*fR_x_y*root1_xh^2 + 19756839589730448554742865754686752269090609974867988361984034020332437696518516011119500*fR_x_y*root1_xh*th + 5085515442281180548795020748519154501184702105501501552506252200726358273546451458192243100*fR_x_y*root1_xh + 118100974047579454780697679841819892031640885956434935343672109234410196753933679831716762*fR_x_y*weight_xh*th + 4419049288800559573134690792220197461126543444365271969635372739800928581542000836821175808*fR_x_y*weight_xh + 140895370021523325852131740206524435542170910951339631181331991780583374730907676987089338*fR_x_y*th + 126619329108152377819793295374244589026508346451080090521177971391878061918759041914205150*fC_x_y^2*fC_x_b*weight_xh^2 + 126619329108152377819793295374244589026508346451080090521177971391878061918759041914205150*fC_x_y^2*fC_x_b + 714989319000761629827486131173638159206470630538820430823280284185848689600247146641715796*fC_x_y^2*weight_xh + 633047899402576432048075730706411039718482588674064853362030504153688459845287168321442270*fC_x_y^2 + 253238658216304755639586590748489178053016692902160181042355942783756123837518083828410300*fC_x_y*fC_x_b^2*weight_xh + 1071856694894101429946559105103744785457788766738819054586421646784709812384534399038923216*fC_x_y*fC_x_b*weight_xh^2 + 6420542391007299781558195044078460703073246535650816143032633433806836842587945249381500*fC_x_y*fC_x_b*th + 460201814405571846379334507851410416834279476213410290552898183570105181003727113486292370*fC_x_y*fC_x_b + 90490833309941181331452863300154271706992801873338867678161048159260619878146423730747650*fC_x_y*root1_xh*weight_xh*th + 1062625281620473734268414022758377801047255546706810732611607600557050612241199915737582850*fC_x_y*root1_xh*weight_xh + 52429509291892556412822484150435213510266288558508529834567983123033162100321253012235200*fC_x_y*weight_xh^2*th + 1121292421482438684179740672597163686065431501558293318682407612789478585861742253189394100*fC_x_y*weight_xh^2 + 2909525666355550552750303789272606696748501746491433573067926709732780906467179944952697858*fC_x_y + 1235064804551093165658413497086924759057267850037057657129834779562853953342302777071342840*fC_x_b^2*weight_xh + 68932876213451841158812357704795599611959324644143791539390269660337123794655213866433400*fC_x_b^2*th + 41260091030561815079445149971837019574676747367884109116528562343351354875137551918527700*fC_x_b*root1_xh*weight_xh*th + 1030635891262565004158400936867289408828866074403315582792521348710887927557975429890096500*fC_x_b*root1_xh + 163933972629075126559830688568552883344161142340861158384115006273876410440971236025060000*fC_x_b*weight_xh^2 + 11933044611433883698514918704452256606296094158701384530948488210720593827793110242492270*fC_x_b*weight_xh*th + 394214358346569598039975550837764024011600582601427484571226926255853228138653617892911270*fC_x_b + 308229677622543064469266596223900263002869166690822767951777401146924710247124363872080950*root1_xh^2 + 88161978705462763893658594805462845241920092640810728507047390809199072691235591803761400*root1_xh*weight_xh^2*th + 31028898167820982692478515679706479465487320823091905983172859596621302938203383462169850*root1_xh*weight_xh*th + 1093773471583149616067723280434331720678355123418660350387285995306454996402392162697434600*root1_xh*weight_xh + 96334640501781861874560457333098591107498690022415336645156782940637196628850861808899250*weight_xh*th + 2450057040748326240969865601404142891421427426976408204441211090598740372407696029866526*th^2 + 611208492205387200957619208408541904785479161115283186432543945161955303889247687218674600 - 173239280282627124080701056351005057842176146913971234489471574905785968823543939679790600*fR_x_y^3*fC_x_y - 4563333709779898283011540838174253299646881855006026797061844023236566927531766318113123700*fR_x_y^3 - 2568146333571844286951197928323204661904926366886624764035143891557192464601118388673876400*fR_x_y^2*fC_x_y*root1_xh - 4390208829867739101465800364370822378907634731534356501150865664504929141925976580181582000*fR_x_y^2*fC_x_y*weight_xh - 206082964218922837696233858709923103642053590344014047485240192910744632862627598813215100*fR_x_y^2*fC_x_y*th - 137865752426903682317624715409591199223918649288287583078780539320674247589310427732866800*fR_x_y^2*fC_x_b^2 - 126619329108152377819793295374244589026508346451080090521177971391878061918759041914205150*fR_x_y^2*fC_x_b*weight_xh^2 - 3941449202359886937797977711551327307397132419666500596640385299201638811038046069124629390*fR_x_y^2*fC_x_b - 3047505414699667529935739445509817865899142584524243139404209626098314121493222955874858700*fR_x_y^2*root1_xh^2 - 64142157870941272173443638945891156437789589920573766840364975515941841848572239870505400*fR_x_y^2*root1_xh*th - 4255635172457943638840807356681785737448157964663919301851950055537129572305136468472837000*fR_x_y^2*root1_xh - 145331164913169827085857750291728339780067958374351391403209314555850631562575121228600850*fR_x_y^2*weight_xh*th - 6891029519737821979795564546716925849594290877324052227921048305792123142447909577276111700*fR_x_y^2*weight_xh - 138952862021465463963953010448226435152338003997806531846669598817081432761871805152942250*fR_x_y^2*th - 1875478472473323852075759193987649977707738520469202361353955228027015455709537394567655600*fR_x_y*fC_x_y^2 - 528019923506156920993464570626263859952185402936792325756951494810075798660662067382593100*fR_x_y*fC_x_y*fC_x_b*weight_xh - 49246823335081769199060666588330072437950247151026945163136855462692911124885887413562400*fR_x_y*fC_x_y*fC_x_b*th - 2961572535342979178341454102598771197684196438914435569376231140403922655011564697671571800*fR_x_y*fC_x_y*root1_xh*weight_xh - 678771976806739361195934909238012552313732791077620709619686646367122221807095044088496084*fR_x_y*fC_x_y*weight_xh^2 - 7543653652695922863406854444168951746972943291758955994827301007297096471071592885867374584*fR_x_y*fC_x_y - 1048336160164998422863875700557266468874240905486437757441581392891041106764393579165003100*fR_x_y*fC_x_b^2*weight_xh - 54769312460149165408888699533265507633108796941332499443370409232217561278130422300310500*fR_x_y*fC_x_b^2*th - 89892047189670602650590946464768768983197173577704938672199085271298328753685539580598000*fR_x_y*fC_x_b*root1_xh*th - 1870517910161363758581515848798112692456453383184446345534816143788299365761847746456271700*fR_x_y*fC_x_b*root1_xh - 442702583391390752992689295298522223334593304036716696571605849308311867180679362892100816*fR_x_y*fC_x_b*weight_xh^2 - 167582568868397775492173599190002488440874326642588280989536502224198209703313803229821170*fR_x_y*fC_x_b*weight_xh*th - 802297868618166021642331533742905437805530890101279489941568657259481228386817056298542800*fR_x_y*root1_xh*weight_xh^2 - 23957565883858881063405981078029708225967238084789527243320840852921244272489467534594050*fR_x_y*root1_xh*weight_xh*th - 4072478976673278551753564197077375308777405274285599070483277924774941539845177638387163650*fR_x_y*root1_xh*weight_xh - 147561023379320037899686940322502998245922063048355559250958331630271824463784916767405200*fR_x_y*weight_xh^2*th - 583324898696418801533755279366917035200990052277622638747418420612822833320822064931916100*fR_x_y*weight_xh^2 - 5628343416796055631652786197383293149335693509318920101554951817366398349138109713958869808*fR_x_y - 253238658216304755639586590748489178053016692902160181042355942783756123837518083828410300*fC_x_y^2*fC_x_b*weight_xh - 1071856694894101429946559105103744785457788766738819054586421646784709812384534399038923216*fC_x_y^2*weight_xh^2 - 75353418604459140940370552748874060315032571179794607682422903094143960637243159115814900*fC_x_y^2*th - 126619329108152377819793295374244589026508346451080090521177971391878061918759041914205150*fC_x_y*fC_x_b^2*weight_xh^2 - 126619329108152377819793295374244589026508346451080090521177971391878061918759041914205150*fC_x_y*fC_x_b^2 - 1696815465335550039846313037512073740210721787673717906910759120964946519105031839884648336*fC_x_y*fC_x_b*weight_xh - 77242096503135981494145482024409152548831528594629595287534377126904854055556102674788400*fC_x_y*root1_xh*weight_xh^2 - 84123361813169861096362899839890742273982926944794414547613129054271247831340004517473900*fC_x_y*root1_xh*th - 892603979538612378543300410038635050733002955119095999817486873980257126546810513400096200*fC_x_y*root1_xh - 136144836878251948323905008720789338958764368698220963247522368910617220502415677377104550*fC_x_y*weight_xh*th - 3571414863016363025419250335814496061302412606637622870497166894984595453792962967236288108*fC_x_y*weight_xh - 31513885426765049542235576904514291779390331977067369341691243248671517312407287249595250*fC_x_y*th - 1346488372024453034066996829306310634605778757789635324957284630507549764686532365636144940*fC_x_b^2 - 86509737410247715056801674604772641212435020190187475587695746261016053259382979559068800*fC_x_b*root1_xh*weight_xh^2 - 1045906165290448794825111532515014507695224734093537898350034696917710358981768946860517000*fC_x_b*root1_xh*weight_xh - 11296075300671614195914834483580763246944356175315796225795533919585245290575705391661700*fC_x_b*root1_xh*th - 52429509291892556412822484150435213510266288558508529834567983123033162100321253012235200*fC_x_b*weight_xh^2*th - 585922429308644331221437523804398731707244802420488973614340825770264268607872412733513870*fC_x_b*weight_xh - 3667217531593110652596903130751841947115647499959487861949841443971560595732865965740970*fC_x_b*th - 84652928186101875831548317930828274052753960681228976094561378502730947819256193218746075*root1_xh^2*th - 236929719923011333684974130150578896760798936327271275749757529179801352996069103038199100*root1_xh*weight_xh^2 - 400508043565961643781489234281354820427939908287904979572665491949148394719365646106800*root1_xh*th^2 - 120114441568201388319017991859075886091673662517297313955869829606462710749826274824824650*root1_xh*th - 764315261251924667185852109807023095905042954691430631781034108097198339895933176659059600*root1_xh - 13117134440122771488361253477862043676266317601344669482530139216322396789170272576453650*weight_xh^2*th - 15330906928148192490089214608406365029413708275849816645181783517860195340197045171338100*weight_xh^2 - 2049548997182364597188376367122788070993487518688503224868545598649591977688330383759726*weight_xh*th^2 - 497682447564336129273015292006789633406169753100155256158906862410419388048033849498467250*weight_xh - 57459441554674413523806109403698182046449303587463625482915262039420695065264509651641075*th) th_root))))))). expand. } } } } } }
      { intros H78.
        assert (h78 : 0 < fR_x_y*weight_xh - fR_x_y) by (apply (from_lt 1 H78); same).
        apply (leaf_rule (whole 1 *! h78) (
          weak (whole 1) *? h8 +?
          multiple (-1) h66 +?
          multiple (-weight_xh) h56)). expand. } } }
Qed.

(* row player moves, middle regret, 1 - 2*g1 == 0 *)
Theorem bound_case_3 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 >= 0 ->
  1 - 2 * g1 = 0 ->
  fR_xh_y = fR_x_y (* R(xh, y) == (1 - (0))*R(x, y) + (0)*R(r, y) *) ->
  fR_xh_b = fR_x_b (* R(xh, b) == (1 - (0))*R(x, b) + (0)*R(r, b) *) ->
  bestC_x + fC_xh_y = bestC_xh + fC_x_y (* C(xh, y) == (1 - (0))*C(x, y) + (0)*C(r, y) *) ->
  bestC_x + fC_xh_b = bestC_xh + fC_x_b (* C(xh, b) == (1 - (0))*C(x, b) + (0)*C(r, b) *) ->
  bestC_x >= bestC_xh (* bestC(xh) <= (1 - (0))*bestC(x) + (0)*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H48 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60 H61.
  assert (h54 : 0 <= fR_x_y^3 + 1 - fR_x_y^2 - 2*fR_x_y) by (apply (from_le 1 (Rge_le _ _ H54)); same).
  assert (h55 : 1 - 2*fR_x_y = 0) by (apply (from_eq 1 H55); same).
  apply (leaf_rule (whole 1) (
    weak (whole 8) *? h54 +?
    multiple (4*fR_x_y^2 - 2*fR_x_y - 9) h55)). expand.
Qed.

(* row player moves, middle regret, g1 == 0 *)
Theorem bound_case_4 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 >= 0 ->
  4*fR_x_y^2 + 1 > 4*fR_x_y (* 1 - 2*g1 != 0 *) ->
  g1 = 0 ->
  fR_xh_y = fR_x_y (* R(xh, y) == (1 - (0))*R(x, y) + (0)*R(r, y) *) ->
  fR_xh_b = fR_x_b (* R(xh, b) == (1 - (0))*R(x, b) + (0)*R(r, b) *) ->
  bestC_x + fC_xh_y = bestC_xh + fC_x_y (* C(xh, y) == (1 - (0))*C(x, y) + (0)*C(r, y) *) ->
  bestC_x + fC_xh_b = bestC_xh + fC_x_b (* C(xh, b) == (1 - (0))*C(x, b) + (0)*C(r, b) *) ->
  bestC_x >= bestC_xh (* bestC(xh) <= (1 - (0))*bestC(x) + (0)*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H48 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60 H61 H62.
  assert (h53 : 0 <= 3*fR_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H53)); same).
  assert (h56 : fR_x_y = 0) by (apply (from_eq 1 H56); same).
  apply (leaf_rule (whole 1) (
    weak (whole 1) *? h53 +?
    multiple (-3) h56)). expand.
Qed.

(* row player moves, middle regret, 1 + 1/(1 - 2*g1) - 1/g1 < 0 *)
Theorem bound_case_5 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 >= 0 ->
  4*fR_x_y^2 + 1 > 4*fR_x_y (* 1 - 2*g1 != 0 *) ->
  fR_x_y^2 > 0 (* g1 != 0 *) ->
  10*fR_x_y^3 + fR_x_y > 4*fR_x_y^4 + 6*fR_x_y^2 (* 1 + 1/(1 - 2*g1) - 1/g1 < 0 *) ->
  fR_xh_y = fR_x_y (* R(xh, y) == (1 - (0))*R(x, y) + (0)*R(r, y) *) ->
  fR_xh_b = fR_x_b (* R(xh, b) == (1 - (0))*R(x, b) + (0)*R(r, b) *) ->
  bestC_x + fC_xh_y = bestC_xh + fC_x_y (* C(xh, y) == (1 - (0))*C(x, y) + (0)*C(r, y) *) ->
  bestC_x + fC_xh_b = bestC_xh + fC_x_b (* C(xh, b) == (1 - (0))*C(x, b) + (0)*C(r, b) *) ->
  bestC_x >= bestC_xh (* bestC(xh) <= (1 - (0))*bestC(x) + (0)*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H48 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60 H61 H62 H63.
  assert (h25 : 0 <= 1 - bestR_y) by (apply (from_le 1 H25); same).
  assert (h34 : 0 <= bestR_y - fR_x_y) by (apply (from_le 1 (Rge_le _ _ H34)); same).
  assert (h53 : 0 <= 3*fR_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H53)); same).
  assert (h54 : 0 <= fR_x_y^3 + 1 - fR_x_y^2 - 2*fR_x_y) by (apply (from_le 1 (Rge_le _ _ H54)); same).
  assert (h57 : 0 < 10*fR_x_y^3 + fR_x_y - 4*fR_x_y^4 - 6*fR_x_y^2) by (apply (from_lt 1 (Rgt_lt _ _ H57)); same).
  apply (split_rule (1 - fR_x_y)).
  { intros H64.
    assert (h64 : 0 <= 1 - fR_x_y) by (apply (from_le 1 H64); same).
    apply (leaf_rule (whole 21 *! h57) (
      weak (whole 6) *? h53 *? h53 *? h64 *? h64 +?
      weak (whole 10) *? h53 *? h54 +?
      weak (whole 3) *? h53 *? h53 *? h64 +?
      weak (whole 1) *? h54)). expand. }
  { intros H64.
    assert (h64 : 0 < fR_x_y - 1) by (apply (from_lt 1 H64); same).
    apply (leaf_rule (whole 1 *! h64) (
      weak (whole 1) *? h34 +?
      weak (whole 1) *? h25)). expand. }
Qed.

(* row player moves, middle regret, d1 < 0 *)
Theorem bound_case_6 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh root1_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  0 <= root1_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 >= 0 ->
  4*fR_x_y^2 + 1 > 4*fR_x_y (* 1 - 2*g1 != 0 *) ->
  fR_x_y^2 > 0 (* g1 != 0 *) ->
  4*fR_x_y^4 + 6*fR_x_y^2 >= 10*fR_x_y^3 + fR_x_y (* 1 + 1/(1 - 2*g1) - 1/g1 >= 0 *) ->
  2*fR_x_y^2 + 8*fR_x_y*root1_xh + root1_xh^2 + 1 = 4*fR_x_y^2*root1_xh + 3*fR_x_y*root1_xh^2 + 4*fR_x_y + 2*root1_xh (* root1[xh]/(1 - root1[xh]) == sqrt(1 + 1/(1 - 2*g1) - 1/g1) *) ->
  3*fR_x_y*root1_xh + 2*root1_xh^2 + 1 > 2*fR_x_y*root1_xh^2 + fR_x_y + 3*root1_xh (* d1 < 0 *) ->
  fR_xh_y = fR_x_y (* R(xh, y) == (1 - (0))*R(x, y) + (0)*R(r, y) *) ->
  fR_xh_b = fR_x_b (* R(xh, b) == (1 - (0))*R(x, b) + (0)*R(r, b) *) ->
  bestC_x + fC_xh_y = bestC_xh + fC_x_y (* C(xh, y) == (1 - (0))*C(x, y) + (0)*C(r, y) *) ->
  bestC_x + fC_xh_b = bestC_xh + fC_x_b (* C(xh, b) == (1 - (0))*C(x, b) + (0)*C(r, b) *) ->
  bestC_x >= bestC_xh (* bestC(xh) <= (1 - (0))*bestC(x) + (0)*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh root1_xh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8
    H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27]
    [H28 H29] [H30 H31] [H32 H33] [H34 H35] H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H46 H47 H49 H50
    H52 H53 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H66 H67.
  assert (h34 : 0 <= root1_xh) by (apply (from_le 1 H34); same).
  assert (h35 : 0 <= 1 - root1_xh) by (apply (from_le 1 H35); same).
  assert (h55 : 0 <= 3*fR_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H55)); same).
  assert (h60 : 2*fR_x_y^2 + 8*fR_x_y*root1_xh + root1_xh^2 + 1 - 4*fR_x_y^2*root1_xh - 3*fR_x_y*root1_xh^2 - 4*fR_x_y - 2*root1_xh = 0) by (apply (from_eq 1 H60); same).
  assert (h61 : 0 < 3*fR_x_y*root1_xh + 2*root1_xh^2 + 1 - 2*fR_x_y*root1_xh^2 - fR_x_y - 3*root1_xh) by (apply (from_lt 1 (Rgt_lt _ _ H61)); same).
  apply (leaf_rule (whole 1 *! h61) (
    weak (whole 4) *? h55 *? weak h61 +?
    weak (whole 3) *? h35 *? h35 *? h35 *? h55 +?
    weak (whole 3) *? h34 *? h34 *? h35 *? h55 +?
    multiple (6 - 6*root1_xh) h60)). expand.
Qed.

(* row player moves, middle regret, d1 > 1 *)
Theorem bound_case_7 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh root1_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  0 <= root1_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 >= 0 ->
  4*fR_x_y^2 + 1 > 4*fR_x_y (* 1 - 2*g1 != 0 *) ->
  fR_x_y^2 > 0 (* g1 != 0 *) ->
  4*fR_x_y^4 + 6*fR_x_y^2 >= 10*fR_x_y^3 + fR_x_y (* 1 + 1/(1 - 2*g1) - 1/g1 >= 0 *) ->
  2*fR_x_y^2 + 8*fR_x_y*root1_xh + root1_xh^2 + 1 = 4*fR_x_y^2*root1_xh + 3*fR_x_y*root1_xh^2 + 4*fR_x_y + 2*root1_xh (* root1[xh]/(1 - root1[xh]) == sqrt(1 + 1/(1 - 2*g1) - 1/g1) *) ->
  2*fR_x_y*root1_xh^2 + fR_x_y + 3*root1_xh >= 3*fR_x_y*root1_xh + 2*root1_xh^2 + 1 (* d1 >= 0 *) ->
  2*fR_x_y*root1_xh^2 + fR_x_y + 5*root1_xh > 3*fR_x_y*root1_xh + 3*root1_xh^2 + 2 (* d1 > 1 *) ->
  fR_xh_y = fR_r_y (* R(xh, y) == (1 - (1))*R(x, y) + (1)*R(r, y) *) ->
  fR_xh_b = fR_r_b (* R(xh, b) == (1 - (1))*R(x, b) + (1)*R(r, b) *) ->
  bestC_r + fC_xh_y = bestC_xh + fC_r_y (* C(xh, y) == (1 - (1))*C(x, y) + (1)*C(r, y) *) ->
  bestC_r + fC_xh_b = bestC_xh + fC_r_b (* C(xh, b) == (1 - (1))*C(x, b) + (1)*C(r, b) *) ->
  bestC_r >= bestC_xh (* bestC(xh) <= (1 - (1))*bestC(x) + (1)*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh root1_xh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8
    H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27]
    [H28 H29] [H30 H31] [H32 H33] [H34 H35] H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H46 H47 H49 H50
    H52 H53 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H66 H67 H68.
  assert (h18 : 0 <= fC_r_b) by (apply (from_le 1 H18); same).
  assert (h27 : 0 <= 1 - bestR_b) by (apply (from_le 1 H27); same).
  assert (h31 : 0 <= 1 - bestC_r) by (apply (from_le 1 H31); same).
  assert (h34 : 0 <= root1_xh) by (apply (from_le 1 H34); same).
  assert (h35 : 0 <= 1 - root1_xh) by (apply (from_le 1 H35); same).
  assert (h39 : 0 <= bestR_b - fR_r_b) by (apply (from_le 1 (Rge_le _ _ H39)); same).
  assert (h42 : 0 <= bestC_x - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H42)); same).
  assert (h49 : 0 <= fR_r_y + fC_x_y + bestC_r - fR_x_y - fC_r_y - bestC_x) by (apply (from_le 1 H49); same).
  assert (h54 : fR_r_y = 0) by (apply (from_eq 1 H54); same).
  assert (h55 : 0 <= 3*fR_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H55)); same).
  assert (h60 : 2*fR_x_y^2 + 8*fR_x_y*root1_xh + root1_xh^2 + 1 - 4*fR_x_y^2*root1_xh - 3*fR_x_y*root1_xh^2 - 4*fR_x_y - 2*root1_xh = 0) by (apply (from_eq 1 H60); same).
  assert (h62 : 0 < 2*fR_x_y*root1_xh^2 + fR_x_y + 5*root1_xh - 3*fR_x_y*root1_xh - 3*root1_xh^2 - 2) by (apply (from_lt 1 (Rgt_lt _ _ H62)); same).
  assert (h63 : fR_xh_y - fR_r_y = 0) by (apply (from_eq 1 H63); same).
  assert (h64 : fR_xh_b - fR_r_b = 0) by (apply (from_eq 1 H64); same).
  assert (h65 : fC_xh_y + bestC_r - fC_r_y - bestC_xh = 0) by (apply (from_eq 1 H65); same).
  assert (h66 : fC_xh_b + bestC_r - fC_r_b - bestC_xh = 0) by (apply (from_eq 1 H66); same).
  assert (h68 : fC_xh_b = 0) by (apply (from_eq 1 H68); same).
  apply (edge_rule B fR_xh_y fC_xh_y fR_xh_b fC_xh_b).
  { intro found. exact found. }
  { intros H69 H70.
    assert (h69 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H69); same).
    apply (leaf_rule (whole 1 *! h69) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h54 +?
      multiple (-18) h63)). expand. }
  { intros H69 H70.
    assert (h70 : 0 < 18*fC_xh_b + th - 9) by (apply (from_lt 18 H70); same).
    apply (leaf_rule (whole 1 *! h70) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h68)). expand. }
  { intros H69 H70 H71 H72 H73.
    assert (h69 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H69); same).
    apply (leaf_rule (whole 1 *! h69) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h54 +?
      multiple (-18) h63)). expand. }
  { intros H69 H70 H71 H72 H73.
    assert (h69 : 0 < 18*fC_xh_y + th - 9) by (apply (from_lt 18 H69); same).
    assert (h73 : 0 < 9*fR_xh_y + 18*fR_xh_b*fC_xh_y + fR_xh_b*th + fC_xh_y*th + 9*fC_xh_b - 18*fR_xh_y*fC_xh_b - fR_xh_y*th - 9*fR_xh_b - 9*fC_xh_y - fC_xh_b*th) by (apply (from_lt 18 H73); same).
    apply (split_rule (1/18*fR_x_y*th + 1/2*fR_x_y - 1/9*th)).
    { intros H74.
      assert (h74 : 0 <= fR_x_y*th + 9*fR_x_y - 2*th) by (apply (from_le 18 H74); same).
      apply (split_rule (-1)).
      { intros H75.
        assert (h75 : 0 <= -1) by (apply (from_le 1 H75); same).
        apply (leaf_rule (whole 1) (
          weak (whole 1) *? h75)). expand. }
      { intros H75.
        assert (h75 : 0 < 1) by (apply (from_lt 1 H75); same).
        apply (split_rule (-1)).
        { intros H76.
          assert (h76 : 0 <= -1) by (apply (from_le 1 H76); same).
          apply (leaf_rule (whole 1) (
            weak (whole 1) *? h76)). expand. }
        { intros H76.
          assert (h76 : 0 < 1) by (apply (from_lt 1 H76); same).
          apply (split_rule (fC_r_b + 1/2 - fC_r_y - 1/18*th)).
          { intros H77.
            assert (h77 : 0 <= 18*fC_r_b + 9 - 18*fC_r_y - th) by (apply (from_le 18 H77); same).
            apply (leaf_rule (whole 1 *! h69) (
              weak (whole 1) *? h77 +?
              multiple (-18) h65 +?
              multiple (18) h66 +?
              multiple (-18) h68)). expand. }
          { intros H77.
            assert (h77 : 0 < 18*fC_r_y + th - 18*fC_r_b - 9) by (apply (from_lt 18 H77); same).
            apply (split_rule (-1/18*th - 1/2)).
            { intros H78.
              assert (h78 : 0 <= -th - 9) by (apply (from_le 18 H78); same).
              apply (leaf_rule (positive [9; 1]%Z computed) (
                weak (whole 1) *? h78)). expand. }
            { intros H78.
              assert (h78 : 0 < th + 9) by (apply (from_lt 18 H78); same).
              apply (split_rule (-1)).
              { intros H79.
                assert (h79 : 0 <= -1) by (apply (from_le 1 H79); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h79)). expand. }
              { intros H79.
                assert (h79 : 0 < 1) by (apply (from_lt 1 H79); same).
                apply (leaf_rule (whole 1 *! h73 *! h75 *! h76) (
                  ((weak (whole 1) *? h74 +?
                  weak (positive [9; 1]%Z computed) *? h18 *? weak h75 +?
                  weak (whole 1) *? h39 *? weak h75 *? weak h76 *? weak h77) +?
                  (weak (whole 1) *? h27 *? weak h75 *? weak h76 *? weak h77 +?
                  weak (whole 1) *? h42 *? weak h78 +?
                  weak (whole 1) *? h49 *? weak h78 *? weak h79)) +?
                  ((weak (whole 1) *? h31 *? weak h78 *? weak h79 +?
                  multiple (18*fC_xh_b - 18) h54 +?
                  multiple (18*fC_xh_b + th - 9) h63) +?
                  (multiple (9 - 18*fC_xh_y - th) h64 +?
                  multiple (9 - 18*fR_r_b - th) h65 +?
                  multiple (18*fR_r_b + th - 9) h66 +?
                  multiple (-18*fR_r_b) h68)))). expand. } } } } } }
    { intros H74.
      assert (h74 : 0 < 2*th - fR_x_y*th - 9*fR_x_y) by (apply (from_lt 18 H74); same).
      apply (leaf_rule (positive [-222635952; 172036872]%Z computed *! h62) (
        (weak (whole 5703600) *? h35 *? weak h74 *? weak h74 +?
        weak (positive [-13752; 9947]%Z computed) *? weak h74 *? square (97*root1_xh - 69) +?
        weak (positive [17110800; 1901200]%Z computed) *? h34 *? h55 *? weak h74 +?
        weak (positive [125432640; -37810115]%Z computed) *? h35 *? h35 *? weak h74) +?
        ((weak (positive [-130950; 65475]%Z computed) *? square (97*root1_xh - 69) +?
        weak (positive [2226168; 2658152]%Z computed) *? weak h74) +?
        (weak (positive [142932798; -40691403]%Z computed) *? h35 *? h35 +?
        multiple (-51332400*th - 248106600) h60 +?
        multiple (11407200*fR_x_y^2*root1_xh + 55781208*fR_x_y*root1_xh^2 + 35020104*fR_x_y + 141677424*root1_xh - 5703600*fR_x_y^2 - 93653112*fR_x_y*root1_xh - 111562416*root1_xh^2 - 47225808) th_root)))). expand. } }
Qed.

(* row player moves, large regret *)
Theorem bound_case_8 :
  forall fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y fC_xh_b
    bestR_y bestR_b bestC_x bestC_r bestC_xh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_b := bestR_b - fR_x_b in
  let R_r_y := bestR_y - fR_r_y in
  let R_r_b := bestR_b - fR_r_b in
  let R_xh_y := bestR_y - fR_xh_y in
  let R_xh_b := bestR_b - fR_xh_b in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_b := bestC_x - fC_x_b in
  let C_r_y := bestC_r - fC_r_y in
  let C_r_b := bestC_r - fC_r_b in
  let C_xh_y := bestC_xh - fC_xh_y in
  let C_xh_b := bestC_xh - fC_xh_b in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_b <= 1 ->
  0 <= fR_r_y <= 1 ->
  0 <= fR_r_b <= 1 ->
  0 <= fR_xh_y <= 1 ->
  0 <= fR_xh_b <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_b <= 1 ->
  0 <= fC_r_y <= 1 ->
  0 <= fC_r_b <= 1 ->
  0 <= fC_xh_y <= 1 ->
  0 <= fC_xh_b <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_b <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_r <= 1 ->
  0 <= bestC_xh <= 1 ->
  R_x_y >= 0 ->
  R_x_b >= 0 ->
  R_r_y >= 0 ->
  R_r_b >= 0 ->
  R_xh_y >= 0 ->
  R_xh_b >= 0 ->
  C_x_y >= 0 ->
  C_x_b >= 0 ->
  C_r_y >= 0 ->
  C_r_b >= 0 ->
  C_xh_y >= 0 ->
  C_xh_b >= 0 ->
  R_r_y - C_r_y <= R_x_y - C_x_y ->
  R_xh_y - C_xh_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_b - C_x_b ->
  g1 >= g2 ->
  fR_r_y = 0 ->
  g1 >= 1 / 3 ->
  g1^3 - g1^2 - 2 * g1 + 1 <= 0 ->
  fR_xh_y = fR_r_y (* R(xh, y) == (1 - (1))*R(x, y) + (1)*R(r, y) *) ->
  fR_xh_b = fR_r_b (* R(xh, b) == (1 - (1))*R(x, b) + (1)*R(r, b) *) ->
  bestC_r + fC_xh_y = bestC_xh + fC_r_y (* C(xh, y) == (1 - (1))*C(x, y) + (1)*C(r, y) *) ->
  bestC_r + fC_xh_b = bestC_xh + fC_r_b (* C(xh, b) == (1 - (1))*C(x, b) + (1)*C(r, b) *) ->
  bestC_r >= bestC_xh (* bestC(xh) <= (1 - (1))*bestC(x) + (1)*bestC(r) *) ->
  fC_xh_b = 0 ->
  edge B fR_xh_y fC_xh_y fR_xh_b fC_xh_b.
Proof.
  cbv zeta. intros fR_x_y fR_x_b fR_r_y fR_r_b fR_xh_y fR_xh_b fC_x_y fC_x_b fC_r_y fC_r_b fC_xh_y
    fC_xh_b bestR_y bestR_b bestC_x bestC_r bestC_xh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H48 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60.
  assert (h18 : 0 <= fC_r_b) by (apply (from_le 1 H18); same).
  assert (h27 : 0 <= 1 - bestR_b) by (apply (from_le 1 H27); same).
  assert (h31 : 0 <= 1 - bestC_r) by (apply (from_le 1 H31); same).
  assert (h37 : 0 <= bestR_b - fR_r_b) by (apply (from_le 1 (Rge_le _ _ H37)); same).
  assert (h40 : 0 <= bestC_x - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H40)); same).
  assert (h47 : 0 <= fR_r_y + fC_x_y + bestC_r - fR_x_y - fC_r_y - bestC_x) by (apply (from_le 1 H47); same).
  assert (h52 : fR_r_y = 0) by (apply (from_eq 1 H52); same).
  assert (h53 : 0 <= 3*fR_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H53)); same).
  assert (h54 : 0 <= fR_x_y^2 + 2*fR_x_y - fR_x_y^3 - 1) by (apply (from_le 1 H54); same).
  assert (h55 : fR_xh_y - fR_r_y = 0) by (apply (from_eq 1 H55); same).
  assert (h56 : fR_xh_b - fR_r_b = 0) by (apply (from_eq 1 H56); same).
  assert (h57 : fC_xh_y + bestC_r - fC_r_y - bestC_xh = 0) by (apply (from_eq 1 H57); same).
  assert (h58 : fC_xh_b + bestC_r - fC_r_b - bestC_xh = 0) by (apply (from_eq 1 H58); same).
  assert (h60 : fC_xh_b = 0) by (apply (from_eq 1 H60); same).
  apply (edge_rule B fR_xh_y fC_xh_y fR_xh_b fC_xh_b).
  { intro found. exact found. }
  { intros H61 H62.
    assert (h61 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h61) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h52 +?
      multiple (-18) h55)). expand. }
  { intros H61 H62.
    assert (h62 : 0 < 18*fC_xh_b + th - 9) by (apply (from_lt 18 H62); same).
    apply (leaf_rule (whole 1 *! h62) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h60)). expand. }
  { intros H61 H62 H63 H64 H65.
    assert (h61 : 0 < 18*fR_xh_y + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h61) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h52 +?
      multiple (-18) h55)). expand. }
  { intros H61 H62 H63 H64 H65.
    assert (h61 : 0 < 18*fC_xh_y + th - 9) by (apply (from_lt 18 H61); same).
    assert (h65 : 0 < 9*fR_xh_y + 18*fR_xh_b*fC_xh_y + fR_xh_b*th + fC_xh_y*th + 9*fC_xh_b - 18*fR_xh_y*fC_xh_b - fR_xh_y*th - 9*fR_xh_b - 9*fC_xh_y - fC_xh_b*th) by (apply (from_lt 18 H65); same).
    apply (leaf_rule (whole 63 *! h65) (
      ((weak (whole 63) *? h37 *? weak h61 +?
      weak (whole 63) *? h27 *? weak h61 +?
      weak (positive [567; 63]%Z computed) *? h40) +?
      (weak (positive [567; 63]%Z computed) *? h47 +?
      weak (positive [567; 63]%Z computed) *? h31 +?
      weak (positive [567; 63]%Z computed) *? h18 +?
      weak (positive [243; 27]%Z computed) *? h54)) +?
      ((weak (positive [9; 1]%Z computed) *? h53 *? h53 *? h53 +?
      weak (positive [252; -98]%Z computed) +?
      multiple (1134*fC_xh_b - 1134) h52 +?
      multiple (1134*fC_xh_b + 63*th - 567) h55) +?
      (multiple (567 - 1134*fC_xh_y - 63*th) h56 +?
      multiple (-63*th - 567) h57 +?
      multiple (63*th + 567) h58 +?
      multiple (-1134) h60)))). expand. }
Qed.

(* column player moves, small regret *)
Theorem bound_case_9 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 <= 1 / 3 ->
  bestR_y + fR_x_yh = bestR_yh + fR_x_y (* R(x, yh) == (1 - (0))*R(x, y) + (0)*R(x, c) *) ->
  bestR_y + fR_s_yh = bestR_yh + fR_s_y (* R(s, yh) == (1 - (0))*R(s, y) + (0)*R(s, c) *) ->
  fC_x_yh = fC_x_y (* C(x, yh) == (1 - (0))*C(x, y) + (0)*C(x, c) *) ->
  fC_s_yh = fC_s_y (* C(s, yh) == (1 - (0))*C(s, y) + (0)*C(s, c) *) ->
  bestR_y >= bestR_yh (* bestR(yh) <= (1 - (0))*bestR(y) + (0)*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H49 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59.
  assert (h6 : 0 <= fR_s_y) by (apply (from_le 1 H6); same).
  assert (h33 : 0 <= 1 - bestC_s) by (apply (from_le 1 H33); same).
  assert (h40 : 0 <= bestC_x - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H40)); same).
  assert (h47 : 0 <= fR_s_y + fC_x_y + bestC_s - fR_x_y - fC_s_y - bestC_x) by (apply (from_le 1 H47); same).
  assert (h51 : 0 <= fC_x_y - fR_x_y) by (apply (from_le 1 H51); same).
  assert (h53 : 0 <= 1 - 3*fC_x_y) by (apply (from_le 3 H53); same).
  assert (h54 : fR_x_yh + bestR_y - fR_x_y - bestR_yh = 0) by (apply (from_eq 1 H54); same).
  assert (h55 : fR_s_yh + bestR_y - fR_s_y - bestR_yh = 0) by (apply (from_eq 1 H55); same).
  assert (h56 : fC_x_yh - fC_x_y = 0) by (apply (from_eq 1 H56); same).
  assert (h57 : fC_s_yh - fC_s_y = 0) by (apply (from_eq 1 H57); same).
  assert (h59 : fR_s_yh = 0) by (apply (from_eq 1 H59); same).
  apply (edge_rule B fR_x_yh fC_x_yh fR_s_yh fC_s_yh).
  { intro found. exact found. }
  { intros H60 H61.
    assert (h61 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h61) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h59)). expand. }
  { intros H60 H61.
    assert (h60 : 0 < 18*fC_x_yh + th - 9) by (apply (from_lt 18 H60); same).
    apply (leaf_rule (whole 1 *! h60) (
      weak (whole 6) *? h53 +?
      weak (positive [3; -1]%Z computed) +?
      multiple (-18) h56)). expand. }
  { intros H60 H61 H62 H63 H64.
    assert (h60 : 0 < 18*fR_x_yh + th - 9) by (apply (from_lt 18 H60); same).
    assert (h61 : 0 < 18*fC_s_yh + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h60) (
      ((weak (positive [-24; 12]%Z computed) *? h53 +?
      weak (positive [-72; 36]%Z computed) *? h51 +?
      weak (positive [-72; 36]%Z computed) *? h6) +?
      (weak (positive [5; -2]%Z computed) *? weak h61 +?
      weak (positive [90; -36]%Z computed) *? h47 +?
      weak (positive [90; -36]%Z computed) *? h40)) +?
      ((weak (positive [90; -36]%Z computed) *? h33 +?
      multiple (36*th - 90) h57 +?
      multiple (-18) h54) +?
      (multiple (18) h55 +?
      multiple (-18) h59 +?
      multiple (2) th_root)))). expand. }
  { intros H60 H61 H62 H63 H64.
    assert (h61 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h61) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h59)). expand. }
Qed.

(* column player moves, middle regret *)
Theorem bound_case_10 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s root1_yh weight_yh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  0 <= root1_yh <= 1 ->
  0 <= weight_yh <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 >= 1 / 3 ->
  g2^3 - g2^2 - 2 * g2 + 1 >= 0 ->
  4*fC_x_y^2 + 1 > 4*fC_x_y (* 1 - 2*g2 != 0 *) ->
  fC_x_y^2 > 0 (* g2 != 0 *) ->
  4*fC_x_y^4 + 6*fC_x_y^2 >= 10*fC_x_y^3 + fC_x_y (* 1 + 1/(1 - 2*g2) - 1/g2 >= 0 *) ->
  2*fC_x_y^2 + 8*fC_x_y*root1_yh + root1_yh^2 + 1 = 4*fC_x_y^2*root1_yh + 3*fC_x_y*root1_yh^2 + 4*fC_x_y + 2*root1_yh (* root1[yh]/(1 - root1[yh]) == sqrt(1 + 1/(1 - 2*g2) - 1/g2) *) ->
  2*fC_x_y*root1_yh^2 + fC_x_y + 3*root1_yh >= 3*fC_x_y*root1_yh + 2*root1_yh^2 + 1 (* d2 >= 0 *) ->
  3*fC_x_y*root1_yh + 3*root1_yh^2 + 2 >= 2*fC_x_y*root1_yh^2 + fC_x_y + 5*root1_yh (* d2 <= 1 *) ->
  2*fC_x_y*root1_yh + weight_yh + 1 = root1_yh*weight_yh + fC_x_y + 2*root1_yh (* weight[yh] == d2 *) ->
  bestR_c*weight_yh + fR_x_y*weight_yh + bestR_y + fR_x_yh = bestR_y*weight_yh + fR_x_c*weight_yh + bestR_yh + fR_x_y (* R(x, yh) == (1 - (weight[yh]))*R(x, y) + (weight[yh])*R(x, c) *) ->
  bestR_c*weight_yh + fR_s_y*weight_yh + bestR_y + fR_s_yh = bestR_y*weight_yh + fR_s_c*weight_yh + bestR_yh + fR_s_y (* R(s, yh) == (1 - (weight[yh]))*R(s, y) + (weight[yh])*R(s, c) *) ->
  fC_x_y*weight_yh + fC_x_yh = fC_x_c*weight_yh + fC_x_y (* C(x, yh) == (1 - (weight[yh]))*C(x, y) + (weight[yh])*C(x, c) *) ->
  fC_s_y*weight_yh + fC_s_yh = fC_s_c*weight_yh + fC_s_y (* C(s, yh) == (1 - (weight[yh]))*C(s, y) + (weight[yh])*C(s, c) *) ->
  bestR_c*weight_yh + bestR_y >= bestR_y*weight_yh + bestR_yh (* bestR(yh) <= (1 - (weight[yh]))*bestR(y) + (weight[yh])*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s root1_yh weight_yh [H0 H1] [H2 H3] [H4 H5] [H6
    H7] [H8 H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26
    H27] [H28 H29] [H30 H31] [H32 H33] [H34 H35] [H36 H37] H38 H39 H40 H41 H42 H43 H44 H45 H46 H47
    H48 H49 H51 H53 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H66 H67 H68 H69 H70 H71.
  assert (h0 : 0 <= fR_x_y) by (apply (from_le 1 H0); same).
  assert (h6 : 0 <= fR_s_y) by (apply (from_le 1 H6); same).
  assert (h8 : 0 <= fR_s_c) by (apply (from_le 1 H8); same).
  assert (h16 : 0 <= fC_x_yh) by (apply (from_le 1 H16); same).
  assert (h27 : 0 <= 1 - bestR_c) by (apply (from_le 1 H27); same).
  assert (h29 : 0 <= 1 - bestR_yh) by (apply (from_le 1 H29); same).
  assert (h31 : 0 <= 1 - bestC_x) by (apply (from_le 1 H31); same).
  assert (h33 : 0 <= 1 - bestC_s) by (apply (from_le 1 H33); same).
  assert (h34 : 0 <= root1_yh) by (apply (from_le 1 H34); same).
  assert (h35 : 0 <= 1 - root1_yh) by (apply (from_le 1 H35); same).
  assert (h36 : 0 <= weight_yh) by (apply (from_le 1 H36); same).
  assert (h37 : 0 <= 1 - weight_yh) by (apply (from_le 1 H37); same).
  assert (h38 : 0 <= bestR_y - fR_x_y) by (apply (from_le 1 (Rge_le _ _ H38)); same).
  assert (h41 : 0 <= bestR_y - fR_s_y) by (apply (from_le 1 (Rge_le _ _ H41)); same).
  assert (h44 : 0 <= bestC_x - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H44)); same).
  assert (h48 : 0 <= bestC_s - fC_s_c) by (apply (from_le 1 (Rge_le _ _ H48)); same).
  assert (h49 : 0 <= bestC_s - fC_s_yh) by (apply (from_le 1 (Rge_le _ _ H49)); same).
  assert (h51 : 0 <= fR_s_y + fC_x_y + bestC_s - fR_x_y - fC_s_y - bestC_x) by (apply (from_le 1 H51); same).
  assert (h53 : 0 <= fR_x_y + fC_x_c + bestR_c - fR_x_c - fC_x_y - bestR_y) by (apply (from_le 1 H53); same).
  assert (h54 : 0 <= fR_x_y + fC_x_yh + bestR_yh - fR_x_yh - fC_x_y - bestR_y) by (apply (from_le 1 H54); same).
  assert (h55 : 0 <= fC_x_y - fR_x_y) by (apply (from_le 1 H55); same).
  assert (h56 : fC_x_c = 0) by (apply (from_eq 1 H56); same).
  assert (h57 : 0 <= 3*fC_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H57)); same).
  assert (h62 : 2*fC_x_y^2 + 8*fC_x_y*root1_yh + root1_yh^2 + 1 - 4*fC_x_y^2*root1_yh - 3*fC_x_y*root1_yh^2 - 4*fC_x_y - 2*root1_yh = 0) by (apply (from_eq 1 H62); same).
  assert (h65 : 2*fC_x_y*root1_yh + weight_yh + 1 - fC_x_y - root1_yh*weight_yh - 2*root1_yh = 0) by (apply (from_eq 1 H65); same).
  assert (h66 : fR_x_y*weight_yh + fR_x_yh + bestR_y + bestR_c*weight_yh - fR_x_y - fR_x_c*weight_yh - bestR_y*weight_yh - bestR_yh = 0) by (apply (from_eq 1 H66); same).
  assert (h67 : fR_s_y*weight_yh + fR_s_yh + bestR_y + bestR_c*weight_yh - fR_s_y - fR_s_c*weight_yh - bestR_y*weight_yh - bestR_yh = 0) by (apply (from_eq 1 H67); same).
  assert (h68 : fC_x_y*weight_yh + fC_x_yh - fC_x_y - fC_x_c*weight_yh = 0) by (apply (from_eq 1 H68); same).
  assert (h69 : fC_s_y*weight_yh + fC_s_yh - fC_s_y - fC_s_c*weight_yh = 0) by (apply (from_eq 1 H69); same).
  assert (h70 : 0 <= bestR_y + bestR_c*weight_yh - bestR_y*weight_yh - bestR_yh) by (apply (from_le 1 (Rge_le _ _ H70)); same).
  assert (h71 : fR_s_yh = 0) by (apply (from_eq 1 H71); same).
  apply (edge_rule B fR_x_yh fC_x_yh fR_s_yh fC_s_yh).
  { intro found. exact found. }
  { intros H72 H73.
    assert (h73 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H73); same).
    apply (leaf_rule (whole 1 *! h73) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h71)). expand. }
  { intros H72 H73.
    assert (h72 : 0 < 18*fC_x_yh + th - 9) by (apply (from_lt 18 H72); same).
    apply (split_rule (1 - fC_x_y)).
    { intros H74.
      assert (h74 : 0 <= 1 - fC_x_y) by (apply (from_le 1 H74); same).
      apply (split_rule (fC_x_y*weight_yh + 1/2 - fC_x_y - 1/18*th)).
      { intros H75.
        assert (h75 : 0 <= 18*fC_x_y*weight_yh + 9 - 18*fC_x_y - th) by (apply (from_le 18 H75); same).
        apply (leaf_rule (whole 1 *! h72) (
          weak (whole 1) *? h75 +?
          multiple (-18) h68 +?
          multiple (-18*weight_yh) h56)). expand. }
      { intros H75.
        assert (h75 : 0 < 18*fC_x_y + th - 18*fC_x_y*weight_yh - 9) by (apply (from_lt 18 H75); same).
        apply (leaf_rule (positive [182745; -27670]%Z computed *! h75 *! h75) (
          ((weak (whole 22764600) *? h35 *? h35 *? h57 *? h74 +?
          weak (positive [1650240; 437760]%Z computed) *? h35 *? h74 *? weak h75 +?
          weak (positive [17744220; -795420]%Z computed) *? h34 *? h34 *? h34 *? h57) +?
          (weak (positive [17744220; -795420]%Z computed) *? h35 *? h35 *? h35 *? h57 +?
          weak (positive [1096470; -166020]%Z computed) *? h36 *? h57 *? weak h75 +?
          weak (positive [2184840; 698760]%Z computed) *? h34 *? h36 *? h57 *? h57 +?
          weak (positive [1096470; -166020]%Z computed) *? h34 *? h36 *? weak h75)) +?
          ((weak (positive [-3248568; 2197368]%Z computed) *? h35 *? h36 *? h37 *? h74 +?
          weak (positive [5433408; -1498608]%Z computed) *? h34 *? h37 *? h74 *? h74 +?
          weak (positive [714255; -265755]%Z computed) *? weak h75 +?
          weak (positive [-973584; 496584]%Z computed) *? h35 *? h57 *? h74 *? h74) +?
          (weak (positive [-2920752; 1489752]%Z computed) *? h34 *? h74 *? h74 *? h74 +?
          multiple (38702520*fC_x_y + 8771760*weight_yh*th + 15157260*th + 14530140 - 17543520*fC_x_y*th - 30733560*weight_yh) h62 +?
          multiple (74484288*fC_x_y^2 + 92200680*fC_x_y*root1_yh + 790992*fC_x_y*weight_yh*th + 46570464*fC_x_y*th + 8771760*root1_yh*th + 2197368*weight_yh*th + 26366346 - 33597288*fC_x_y^2*th - 26315280*fC_x_y*root1_yh*th - 16487892*fC_x_y*weight_yh - 83239164*fC_x_y - 30733560*root1_yh - 3248568*weight_yh - 10575846*th) h65 +?
          multiple (1433880*fC_x_y + 166020*root1_yh*weight_yh + 437760*root1_yh + 27670*th - 437760*fC_x_y*root1_yh - 498060*fC_x_y*weight_yh - 166020*weight_yh - 852810) th_root)))). expand. } }
    { intros H74.
      assert (h74 : 0 < fC_x_y - 1) by (apply (from_lt 1 H74); same).
      apply (leaf_rule (whole 1 *! h74) (
        weak (whole 1) *? h44 +?
        weak (whole 1) *? h31)). expand. } }
  { intros H72 H73 H74 H75 H76.
    assert (h72 : 0 < 18*fR_x_yh + th - 9) by (apply (from_lt 18 H72); same).
    assert (h73 : 0 < 18*fC_s_yh + th - 9) by (apply (from_lt 18 H73); same).
    assert (h74 : 0 <= 9 - 18*fC_x_yh - th) by (apply (from_le 18 H74); same).
    assert (h76 : 0 < 18*fR_x_yh*fC_s_yh + fR_x_yh*th + 9*fR_s_yh + 9*fC_x_yh + fC_s_yh*th - 9*fR_x_yh - 18*fR_s_yh*fC_x_yh - fR_s_yh*th - fC_x_yh*th - 9*fC_s_yh) by (apply (from_lt 18 H76); same).
    apply (split_rule (fC_x_y - fC_x_y*weight_yh)).
    { intros H77.
      assert (h77 : 0 <= fC_x_y - fC_x_y*weight_yh) by (apply (from_le 1 H77); same).
      apply (split_rule (1/18*fR_x_y*weight_yh*th + 1/2*fR_x_y*weight_yh + fC_x_y*weight_yh + 1/18*fC_x_y*th + 1/2 - 1/18*fR_x_y*th - 1/2*fR_x_y - 1/2*fC_x_y - 1/18*weight_yh*th - 1/2*weight_yh - 1/18*th)).
      { intros H78.
        assert (h78 : 0 <= fR_x_y*weight_yh*th + 9*fR_x_y*weight_yh + 18*fC_x_y*weight_yh + fC_x_y*th + 9 - fR_x_y*th - 9*fR_x_y - 9*fC_x_y - weight_yh*th - 9*weight_yh - th) by (apply (from_le 18 H78); same).
        apply (split_rule (-1)).
        { intros H79.
          assert (h79 : 0 <= -1) by (apply (from_le 1 H79); same).
          apply (leaf_rule (whole 1) (
            weak (whole 1) *? h79)). expand. }
        { intros H79.
          assert (h79 : 0 < 1) by (apply (from_lt 1 H79); same).
          apply (split_rule (-1)).
          { intros H80.
            assert (h80 : 0 <= -1) by (apply (from_le 1 H80); same).
            apply (leaf_rule (whole 1) (
              weak (whole 1) *? h80)). expand. }
          { intros H80.
            assert (h80 : 0 < 1) by (apply (from_lt 1 H80); same).
            apply (split_rule (1/2 - fR_x_yh - 1/18*th)).
            { intros H81.
              assert (h81 : 0 <= 9 - 18*fR_x_yh - th) by (apply (from_le 18 H81); same).
              apply (leaf_rule (whole 1 *! h72) (
                weak (whole 1) *? h81)). expand. }
            { intros H81.
              assert (h81 : 0 < 18*fR_x_yh + th - 9) by (apply (from_lt 18 H81); same).
              apply (split_rule (-1/18*th - 1/2)).
              { intros H82.
                assert (h82 : 0 <= -th - 9) by (apply (from_le 18 H82); same).
                apply (leaf_rule (positive [9; 1]%Z computed) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < th + 9) by (apply (from_lt 18 H82); same).
                apply (split_rule (-1)).
                { intros H83.
                  assert (h83 : 0 <= -1) by (apply (from_le 1 H83); same).
                  apply (leaf_rule (whole 1) (
                    weak (whole 1) *? h83)). expand. }
                { intros H83.
                  assert (h83 : 0 < 1) by (apply (from_lt 1 H83); same).
                  apply (split_rule (-1)).
                  { intros H84.
                    assert (h84 : 0 <= -1) by (apply (from_le 1 H84); same).
                    apply (leaf_rule (whole 1) (
                      weak (whole 1) *? h84)). expand. }
                  { intros H84.
                    assert (h84 : 0 < 1) by (apply (from_lt 1 H84); same).
                    apply (split_rule (-1)).
                    { intros H85.
                      assert (h85 : 0 <= -1) by (apply (from_le 1 H85); same).
                      apply (leaf_rule (whole 1) (
                        weak (whole 1) *? h85)). expand. }
                    { intros H85.
                      assert (h85 : 0 < 1) by (apply (from_lt 1 H85); same).
                      apply (leaf_rule (whole 1 *! h76 *! h79 *! h80) (
                        ((weak (whole 1) *? h78 +?
                        weak (whole 1) *? h49 *? weak h79 *? weak h81) +?
                        (weak (whole 1) *? h33 *? weak h79 *? weak h81 +?
                        weak (whole 1) *? h36 *? h38 *? weak h82 +?
                        weak (whole 1) *? h36 *? h53 *? weak h82 *? weak h83 *? weak h84)) +?
                        ((weak (whole 1) *? h70 *? weak h82 *? weak h83 *? weak h85 +?
                        weak (whole 1) *? h27 *? h36 *? weak h82 *? weak h83 *? weak h85 +?
                        multiple (th - 9) h68) +?
                        (multiple (-th - 9) h66 +?
                        multiple (-18*weight_yh) h56 +?
                        multiple (18*fC_x_yh + th - 9) h71)))). expand. } } } } } } } }
      { intros H78.
        assert (h78 : 0 < fR_x_y*th + 9*fR_x_y + 9*fC_x_y + weight_yh*th + 9*weight_yh + th - fR_x_y*weight_yh*th - 9*fR_x_y*weight_yh - 18*fC_x_y*weight_yh - fC_x_y*th - 9) by (apply (from_lt 18 H78); same).
        apply (split_rule (fC_x_y - 1)).
        { intros H79.
          assert (h79 : 0 <= fC_x_y - 1) by (apply (from_le 1 H79); same).
          apply (split_rule (-1)).
          { intros H80.
            assert (h80 : 0 <= -1) by (apply (from_le 1 H80); same).
            apply (leaf_rule (whole 1) (
              weak (whole 1) *? h80)). expand. }
          { intros H80.
            assert (h80 : 0 < 1) by (apply (from_lt 1 H80); same).
            apply (split_rule (-1)).
            { intros H81.
              assert (h81 : 0 <= -1) by (apply (from_le 1 H81); same).
              apply (leaf_rule (whole 1) (
                weak (whole 1) *? h81)). expand. }
            { intros H81.
              assert (h81 : 0 < 1) by (apply (from_lt 1 H81); same).
              apply (split_rule (-1)).
              { intros H82.
                assert (h82 : 0 <= -1) by (apply (from_le 1 H82); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < 1) by (apply (from_lt 1 H82); same).
                apply (leaf_rule (whole 1 *! h72) (
                  (weak (whole 18) *? h79 +?
                  weak (whole 18) *? h38 *? weak h80) +?
                  (weak (whole 18) *? h54 *? weak h80 *? weak h81 *? weak h82 +?
                  weak (whole 1) *? h74 *? weak h80 *? weak h81 *? weak h82 +?
                  weak (whole 18) *? h29 *? weak h80 *? weak h81))). expand. } } } }
        { intros H79.
          assert (h79 : 0 < 1 - fC_x_y) by (apply (from_lt 1 H79); same).
          apply (split_rule (fR_s_y + fC_x_y - fR_x_y - 1)).
          { intros H80.
            assert (h80 : 0 <= fR_s_y + fC_x_y - fR_x_y - 1) by (apply (from_le 1 H80); same).
            apply (split_rule (-1)).
            { intros H81.
              assert (h81 : 0 <= -1) by (apply (from_le 1 H81); same).
              apply (leaf_rule (whole 1) (
                weak (whole 1) *? h81)). expand. }
            { intros H81.
              assert (h81 : 0 < 1) by (apply (from_lt 1 H81); same).
              apply (split_rule (-1)).
              { intros H82.
                assert (h82 : 0 <= -1) by (apply (from_le 1 H82); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < 1) by (apply (from_lt 1 H82); same).
                apply (split_rule (-1)).
                { intros H83.
                  assert (h83 : 0 <= -1) by (apply (from_le 1 H83); same).
                  apply (leaf_rule (whole 1) (
                    weak (whole 1) *? h83)). expand. }
                { intros H83.
                  assert (h83 : 0 < 1) by (apply (from_lt 1 H83); same).
                  apply (leaf_rule (whole 1 *! h72) (
                    (weak (whole 18) *? h80 +?
                    weak (whole 18) *? h41 *? weak h81) +?
                    (weak (whole 18) *? h54 *? weak h81 *? weak h82 *? weak h83 +?
                    weak (whole 1) *? h74 *? weak h81 *? weak h82 *? weak h83 +?
                    weak (whole 18) *? h29 *? weak h81 *? weak h82))). expand. } } } }
          { intros H80.
            assert (h80 : 0 < fR_x_y + 1 - fR_s_y - fC_x_y) by (apply (from_lt 1 H80); same).
            apply (split_rule (fR_x_y*weight_yh + fR_s_y + fC_x_y*weight_yh + 1/2 - fR_x_y - fR_s_y*weight_yh - weight_yh - 1/18*th)).
            { intros H81.
              assert (h81 : 0 <= 18*fR_x_y*weight_yh + 18*fR_s_y + 18*fC_x_y*weight_yh + 9 - 18*fR_x_y - 18*fR_s_y*weight_yh - 18*weight_yh - th) by (apply (from_le 18 H81); same).
              apply (split_rule (-1)).
              { intros H82.
                assert (h82 : 0 <= -1) by (apply (from_le 1 H82); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < 1) by (apply (from_lt 1 H82); same).
                apply (split_rule (-1)).
                { intros H83.
                  assert (h83 : 0 <= -1) by (apply (from_le 1 H83); same).
                  apply (leaf_rule (whole 1) (
                    weak (whole 1) *? h83)). expand. }
                { intros H83.
                  assert (h83 : 0 < 1) by (apply (from_lt 1 H83); same).
                  apply (split_rule (-1)).
                  { intros H84.
                    assert (h84 : 0 <= -1) by (apply (from_le 1 H84); same).
                    apply (leaf_rule (whole 1) (
                      weak (whole 1) *? h84)). expand. }
                  { intros H84.
                    assert (h84 : 0 < 1) by (apply (from_lt 1 H84); same).
                    apply (split_rule (-1)).
                    { intros H85.
                      assert (h85 : 0 <= -1) by (apply (from_le 1 H85); same).
                      apply (leaf_rule (whole 1) (
                        weak (whole 1) *? h85)). expand. }
                    { intros H85.
                      assert (h85 : 0 < 1) by (apply (from_lt 1 H85); same).
                      apply (split_rule (-1)).
                      { intros H86.
                        assert (h86 : 0 <= -1) by (apply (from_le 1 H86); same).
                        apply (leaf_rule (whole 1) (
                          weak (whole 1) *? h86)). expand. }
                      { intros H86.
                        assert (h86 : 0 < 1) by (apply (from_lt 1 H86); same).
                        apply (split_rule (weight_yh)).
                        { intros H87.
                          assert (h87 : 0 <= weight_yh) by (apply (from_le 1 H87); same).
                          apply (leaf_rule (whole 1 *! h72) (
                            (weak (whole 1) *? h81 +?
                            weak (whole 18) *? h36 *? h38 *? weak h82 +?
                            weak (whole 18) *? h36 *? h53 *? weak h82 *? weak h83 *? weak h84 +?
                            weak (whole 18) *? h8 *? weak h82 *? weak h83 *? weak h85 *? weak h86 *? h87) +?
                            ((weak (whole 18) *? h27 *? weak h82 *? weak h83 *? weak h85 *? h87 +?
                            multiple (-18) h66) +?
                            (multiple (18) h67 +?
                            multiple (-18*weight_yh) h56 +?
                            multiple (-18) h71)))). expand. }
                        { intros H87.
                          assert (h87 : 0 < -weight_yh) by (apply (from_lt 1 H87); same).
                          apply (leaf_rule (whole 1 *! h87) (
                            weak (whole 1) *? h36)). expand. } } } } } } }
            { intros H81.
              assert (h81 : 0 < 18*fR_x_y + 18*fR_s_y*weight_yh + 18*weight_yh + th - 18*fR_x_y*weight_yh - 18*fR_s_y - 18*fC_x_y*weight_yh - 9) by (apply (from_lt 18 H81); same).
              apply (split_rule (-1)).
              { intros H82.
                assert (h82 : 0 <= -1) by (apply (from_le 1 H82); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h82)). expand. }
              { intros H82.
                assert (h82 : 0 < 1) by (apply (from_lt 1 H82); same).
                apply (split_rule (-1)).
                { intros H83.
                  assert (h83 : 0 <= -1) by (apply (from_le 1 H83); same).
                  apply (leaf_rule (whole 1) (
                    weak (whole 1) *? h83)). expand. }
                { intros H83.
                  assert (h83 : 0 < 1) by (apply (from_lt 1 H83); same).
                  apply (split_rule (1/2 - fR_x_yh - 1/18*th)).
                  { intros H84.
                    assert (h84 : 0 <= 9 - 18*fR_x_yh - th) by (apply (from_le 18 H84); same).
                    apply (leaf_rule (whole 1 *! h72) (
                      weak (whole 1) *? h84)). expand. }
                  { intros H84.
                    assert (h84 : 0 < 18*fR_x_yh + th - 9) by (apply (from_lt 18 H84); same).
                    apply (split_rule (-1)).
                    { intros H85.
                      assert (h85 : 0 <= -1) by (apply (from_le 1 H85); same).
                      apply (leaf_rule (whole 1) (
                        weak (whole 1) *? h85)). expand. }
                    { intros H85.
                      assert (h85 : 0 < 1) by (apply (from_lt 1 H85); same).
                      apply (split_rule (weight_yh)).
                      { intros H86.
                        assert (h86 : 0 <= weight_yh) by (apply (from_le 1 H86); same).
                        apply (split_rule (1 - weight_yh)).
                        { intros H87.
                          assert (h87 : 0 <= 1 - weight_yh) by (apply (from_le 1 H87); same).
                          apply (split_rule (-1)).
                          { intros H88.
                            assert (h88 : 0 <= -1) by (apply (from_le 1 H88); same).
                            apply (leaf_rule (whole 1) (
                              weak (whole 1) *? h88)). expand. }
                          { intros H88.
                            assert (h88 : 0 < 1) by (apply (from_lt 1 H88); same).
                            apply (split_rule (fR_x_y + fR_s_y*weight_yh - fR_x_y*weight_yh - fR_s_y - 1/18*th - 1/2)).
                            { intros H89.
                              assert (h89 : 0 <= 18*fR_x_y + 18*fR_s_y*weight_yh - 18*fR_x_y*weight_yh - 18*fR_s_y - th - 9) by (apply (from_le 18 H89); same).
                              apply (split_rule (-1)).
                              { intros H90.
                                assert (h90 : 0 <= -1) by (apply (from_le 1 H90); same).
                                apply (leaf_rule (whole 1) (
                                  weak (whole 1) *? h90)). expand. }
                              { intros H90.
                                assert (h90 : 0 < 1) by (apply (from_lt 1 H90); same).
                                apply (leaf_rule (whole 1 *! h73) (
                                  (weak (whole 1) *? h89 +?
                                  weak (whole 18) *? h48 *? weak h85 *? h86 *? weak h90 +?
                                  weak (whole 18) *? h33 *? weak h85 *? h86 *? weak h90) +?
                                  (weak (whole 18) *? h44 *? h87 *? weak h88 *? weak h90 +?
                                  weak (whole 18) *? h51 *? h87 *? weak h88 *? weak h90 +?
                                  weak (whole 18) *? h33 *? h87 *? weak h90 +?
                                  multiple (-18) h69))). expand. } }
                            { intros H89.
                              assert (h89 : 0 < 18*fR_x_y*weight_yh + 18*fR_s_y + th + 9 - 18*fR_x_y - 18*fR_s_y*weight_yh) by (apply (from_lt 18 H89); same).
                              apply (split_rule (-1)).
                              { intros H90.
                                assert (h90 : 0 <= -1) by (apply (from_le 1 H90); same).
                                apply (leaf_rule (whole 1) (
                                  weak (whole 1) *? h90)). expand. }
                              { intros H90.
                                assert (h90 : 0 < 1) by (apply (from_lt 1 H90); same).
                                apply (split_rule (-1)).
                                { intros H91.
                                  assert (h91 : 0 <= -1) by (apply (from_le 1 H91); same).
                                  apply (leaf_rule (whole 1) (
                                    weak (whole 1) *? h91)). expand. }
                                { intros H91.
                                  assert (h91 : 0 < 1) by (apply (from_lt 1 H91); same).
                                  apply (split_rule (-1)).
                                  { intros H92.
                                    assert (h92 : 0 <= -1) by (apply (from_le 1 H92); same).
                                    apply (leaf_rule (whole 1) (
                                      weak (whole 1) *? h92)). expand. }
                                  { intros H92.
                                    assert (h92 : 0 < 1) by (apply (from_lt 1 H92); same).
                                    apply (split_rule (-1)).
                                    { intros H93.
                                      assert (h93 : 0 <= -1) by (apply (from_le 1 H93); same).
                                      apply (leaf_rule (whole 1) (
                                        weak (whole 1) *? h93)). expand. }
                                    { intros H93.
                                      assert (h93 : 0 < 1) by (apply (from_lt 1 H93); same).
                                      apply (split_rule (1/18*fR_x_y*weight_yh*th + 1/2*fR_x_y*weight_yh + 1/18*fR_s_y*th + 1/2*fR_s_y + fC_x_y*weight_yh + 1/18*fC_x_y*th + 1/2 - 1/18*fR_x_y*th - 1/2*fR_x_y - 1/18*fR_s_y*weight_yh*th - 1/2*fR_s_y*weight_yh - 1/2*fC_x_y - 1/18*weight_yh*th - 1/2*weight_yh - 1/18*th)).
                                      { intros H94.
                                        assert (h94 : 0 <= fR_x_y*weight_yh*th + 9*fR_x_y*weight_yh + fR_s_y*th + 9*fR_s_y + 18*fC_x_y*weight_yh + fC_x_y*th + 9 - fR_x_y*th - 9*fR_x_y - fR_s_y*weight_yh*th - 9*fR_s_y*weight_yh - 9*fC_x_y - weight_yh*th - 9*weight_yh - th) by (apply (from_le 18 H94); same).
                                        apply (split_rule (-1)).
                                        { intros H95.
                                          assert (h95 : 0 <= -1) by (apply (from_le 1 H95); same).
                                          apply (leaf_rule (whole 1) (
                                            weak (whole 1) *? h95)). expand. }
                                        { intros H95.
                                          assert (h95 : 0 < 1) by (apply (from_lt 1 H95); same).
                                          apply (split_rule (-1/18*th - 1/2)).
                                          { intros H96.
                                            assert (h96 : 0 <= -th - 9) by (apply (from_le 18 H96); same).
                                            apply (leaf_rule (positive [9; 1]%Z computed) (
                                              weak (whole 1) *? h96)). expand. }
                                          { intros H96.
                                            assert (h96 : 0 < th + 9) by (apply (from_lt 18 H96); same).
                                            apply (leaf_rule (whole 1 *! h76 *! h82 *! h95) (
                                              ((weak (whole 1) *? h94 +?
                                              weak (whole 1) *? h49 *? weak h82 *? weak h84 +?
                                              weak (whole 1) *? h33 *? weak h82 *? weak h84) +?
                                              (weak (whole 1) *? h36 *? h38 *? weak h96 +?
                                              weak (whole 1) *? h36 *? h53 *? weak h90 *? weak h91 *? weak h96 +?
                                              weak (whole 1) *? h8 *? h86 *? weak h90 *? weak h92 *? weak h93 *? weak h96)) +?
                                              ((weak (whole 1) *? h27 *? h86 *? weak h90 *? weak h92 *? weak h96 +?
                                              multiple (th - 9) h68 +?
                                              multiple (-th - 9) h66) +?
                                              (multiple (th + 9) h67 +?
                                              multiple (-18*weight_yh) h56 +?
                                              multiple (18*fC_x_yh - 18) h71)))). expand. } } }
                                      { intros H94.
                                        assert (h94 : 0 < fR_x_y*th + 9*fR_x_y + fR_s_y*weight_yh*th + 9*fR_s_y*weight_yh + 9*fC_x_y + weight_yh*th + 9*weight_yh + th - fR_x_y*weight_yh*th - 9*fR_x_y*weight_yh - fR_s_y*th - 9*fR_s_y - 18*fC_x_y*weight_yh - fC_x_y*th - 9) by (apply (from_lt 18 H94); same).
                                        apply (split_rule (fR_x_y + fR_s_y*weight_yh - fR_x_y*weight_yh - fR_s_y - 1/18*th - 1/2)).
                                        { intros H95.
                                          assert (h95 : 0 <= 18*fR_x_y + 18*fR_s_y*weight_yh - 18*fR_x_y*weight_yh - 18*fR_s_y - th - 9) by (apply (from_le 18 H95); same).
                                          apply (split_rule (-1)).
                                          { intros H96.
                                            assert (h96 : 0 <= -1) by (apply (from_le 1 H96); same).
                                            apply (leaf_rule (whole 1) (
                                              weak (whole 1) *? h96)). expand. }
                                          { intros H96.
                                            assert (h96 : 0 < 1) by (apply (from_lt 1 H96); same).
                                            apply (leaf_rule (whole 1 *! h73) (
                                              (weak (whole 1) *? h95 +?
                                              weak (whole 18) *? h48 *? weak h85 *? h86 *? weak h96 +?
                                              weak (whole 18) *? h33 *? weak h85 *? h86 *? weak h96) +?
                                              (weak (whole 18) *? h44 *? h87 *? weak h88 *? weak h96 +?
                                              weak (whole 18) *? h51 *? h87 *? weak h88 *? weak h96 +?
                                              weak (whole 18) *? h33 *? h87 *? weak h96 +?
                                              multiple (-18) h69))). expand. } }
                                        { intros H95.
                                          assert (h95 : 0 < 18*fR_x_y*weight_yh + 18*fR_s_y + th + 9 - 18*fR_x_y - 18*fR_s_y*weight_yh) by (apply (from_lt 18 H95); same).
                                          apply (split_rule (-1)).
                                          { intros H96.
                                            assert (h96 : 0 <= -1) by (apply (from_le 1 H96); same).
                                            apply (leaf_rule (whole 1) (
                                              weak (whole 1) *? h96)). expand. }
                                          { intros H96.
                                            assert (h96 : 0 < 1) by (apply (from_lt 1 H96); same).
                                            apply (split_rule (-1)).
                                            { intros H97.
                                              assert (h97 : 0 <= -1) by (apply (from_le 1 H97); same).
                                              apply (leaf_rule (whole 1) (
                                                weak (whole 1) *? h97)). expand. }
                                            { intros H97.
                                              assert (h97 : 0 < 1) by (apply (from_lt 1 H97); same).
                                              apply (leaf_rule (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed *! h76 *! h80 *! h82 *! h83) (
                                                (((((weak (whole 1796469637552971051555630349798748285286956357604614350480512973414856154824647918808128628944359132704302919754141302046698151204909839614500) *? h34 *? h34 *? h57 *? square (6*fC_x_y - th) +?
                                                weak (positive [10542657066702206408561796637930488382800885152858121140586439462147463142716535993379661193395520400701918395881073250605648139947416910987400; -1885245336034575981736098269098277801510150188678204962529350589824970871617896251914466675827063960585709251135176545623569895571772267803100]%Z computed) *? h57 *? h77 *? square (3*root1_yh - 2) +?
                                                weak (positive [2345519196337006243488598742152409041913814313950553696231749120785368666114835320688834193931113248717393192893414976432713347522685126249680; -722037013465271355988923520377661077928775175332843651597976809210230037972841248323200353364722613941181124901372110024230300443468596730520]%Z computed) *? weak h78 *? weak h79 *? square (3*root1_yh - 2) +?
                                                weak (positive [17865639746913574381775460062229292922248236499963851862944606960647851512366457309781881279178400023719231995253312657441914859507286581359600; 4488633558237823771668264955631172701464449745667241735410272082195748107457435844135519295528729191265662860510773401256179694506160373720600]%Z computed) *? h6 *? h37 *? h55 *? h57 *? weak h79) +?
                                                ((weak (positive [608896313793400786770250059776707907558010512958419736658762621253491635218177693831195263014163358116337659461300130094893462593738188326263600; -215436854618351897989612219398013371359674948754165862190374639085535132042691261312903335968845198857397165675023959292032231902709196273189400]%Z computed) *? h55 *? h55 *? h77 *? weak h79 +?
                                                weak (positive [106342589883870749272878677673238039539723382680505692885251330574217116220964129011324652201918689510843748078482997881990096736564194351495800; -39826599996562660260308309755785495790908360548043062369308120791561858784766476571256702432070549646138809533812201199587559872074819641404700]%Z computed) *? h77 *? weak h79 *? square (3*root1_yh - 2)) +?
                                                (weak (positive [-2595316086586336544224851394336193555765063091611948754045510634628898906188170856705984298309247639001937838059282062976862395760444827150000; 1937196522669697475763705923614655007997064983006967002597794998725484543282269567599911898525644813564651296906610815793899068912343713192000]%Z computed) *? h37 *? weak h79 *? weak h80 *? square (6*fC_x_y - th) +?
                                                weak (positive [22322712853825496018183657819292642400823254781102244757687746942512033588615237815256296486781950438478777151789217568039362803643590641874000; -6280678360549163734856335450076583291059805418629465719825551698632881723276347961113939852984151168740150531905675249697970408881056239764000]%Z computed) *? h37 *? h55 *? weak h79 *? square (3*root1_yh - 2) +?
                                                weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h48 *? weak h80 *? weak h82 *? weak h84 *? weak h85 *? h86))) +?
                                                ((weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h33 *? weak h80 *? weak h82 *? weak h84 *? weak h85 *? h86 +?
                                                weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h44 *? weak h80 *? weak h82 *? weak h84 *? h87 *? weak h88 +?
                                                weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h51 *? weak h80 *? weak h82 *? weak h84 *? h87 *? weak h88 +?
                                                weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h33 *? weak h80 *? weak h82 *? weak h84 *? h87) +?
                                                ((weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h38 *? weak h80 *? h86 *? weak h89 +?
                                                weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h53 *? weak h80 *? h86 *? weak h89 *? weak h90 *? weak h91) +?
                                                (weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h8 *? weak h80 *? h86 *? weak h89 *? weak h90 *? weak h92 *? weak h93 +?
                                                weak (positive [3031121193663438883458184039792502375082644026040429712564726142111315354317830192476798989169105336853955537396419958402598153892945665230000; 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000]%Z computed) *? h27 *? weak h80 *? h86 *? weak h89 *? weak h90 *? weak h92 +?
                                                weak (positive [-3819599274405433479554918087353410956648177675958372912238485557077555770006933176739427700069818645319307546171238876710865458179068430132100; 2183164699732364859307368531540746672839945178448557158791740125841091910104090183387048175720769697627878731161080766722812441329159834268650]%Z computed) *? h37 *? h55 *? h55 *? square (6*fC_x_y - th))))) +?
                                                (((weak (positive [3534414810077549062748896258033532124291120957159546042759522543707988195700011243284904280724759836790138686558274748479673343503727010471760; -1043127802360175880353536610047069700176998958650288439737639417475268628782806748072585596675132390012597463474806483532900038243602944549640]%Z computed) *? h6 *? h36 *? h57 *? weak h94 +?
                                                weak (positive [-20074131682208359075164384462004290996482423690907926118961469101415940338059129393233684049799667902848197814163595677182670281013810416447800; 9322922625226360467399438403526391578514486522334754298388880774605136743478707806220267274501205914137685535184627387307159027360048830432200]%Z computed) *? h6 *? h6 *? h55 *? weak h78 +?
                                                weak (positive [3071072599636522773157931100259038806853901057782466313050451769898751838570853228701839889625898838167544446744062661217043703707727605898400; -126676209866128893016178610817760809747342668650426236645181477312024434444290813835953775918989242187338677357776018352010161991846650803600]%Z computed) *? h36 *? h55 *? weak h80 *? weak h94 +?
                                                weak (positive [2048901725065478509592449298939612789112214350273513008597818813534902234332288008364595803853027647108469714385146238295804922282844933714800; -284906303249571465274001899394377463205927838765207825172294464524740994790209116803092379130744762259506296841450077270731380340352533833700]%Z computed) *? h36 *? h37 *? h55 *? square (6*fC_x_y - th)) +?
                                                ((weak (positive [-13938910987245340136220467153904721396776949524314452102236683906473463059322613462443870939260183912916308673766942254615620733789521532779200; 6639362703919702556958972361284183577554823614837781486891300945315787756041715986504694252282838049673248613992083053019990077427613232761800]%Z computed) *? h6 *? h36 *? weak h80 *? weak h94 +?
                                                weak (positive [44880093442979081518638085378756232912824024208331208413469110699882862351309762132389259787194869333728576863240453943609825930609105962452624; -17382439463546900969674787897401161182847769144871506552784507720518613425760686438027588358307582725011563813779966866317211332009174675730836]%Z computed) *? h6 *? h6 *? weak h79 *? weak h94) +?
                                                (weak (positive [4627651039391896033674247371427427396163289440517603226410419446512920140311929115661286352198378348644103693244319271926826181017450970120250; -1474821072694366477862285038374872889603871069957568362710388724573008447890170698933969838751620509880847258735403561990940101517512695995375]%Z computed) *? h6 *? h36 *? weak h79 *? square (6*fC_x_y - th) +?
                                                weak (positive [-211468294870887065445006898407570214338103299410049457302037204252748067082201057190859059285230287317261827539668622803862519682274396274027960; 100807451094467158672902570826590335706566937635937528121083466918848734736369865571669449649491718036876282797563928748303006456249158744199940]%Z computed) *? h6 *? h37 *? h55 *? weak h80 +?
                                                weak (positive [-1804624958814931471302524973395215935912653493867154924811584091420502320747874161837754235182376076488105451980227029730872166325687009988160; 1000539333456131869892088076827444381606543473968014307641071844236666257825201681990700587206845550561361527436728924292736459055461339790240]%Z computed) *? h6 *? h36 *? h57 *? weak h78))) +?
                                                ((weak (positive [5251122323594724409306776487481832048431472518249650324070798638506161232447635285281793276364063446584772072706226470427332157455307703061000; -1759920322904327475268673126331833208873694635929451279798252907857862472612766839697126939868356203963786265907097524571268820859269643794500]%Z computed) *? h55 *? weak h79 *? square (6*fC_x_y - th) +?
                                                weak (positive [-2218475044646682200582253853849740010565889127452288000640972027349990185956631231694331812599833537078051679791046243488857750700633469000800; 1159636715378828405595123741803195645371500335178096883649271748662364281499501732828953565362722493001409512339130581203948051758253339505200]%Z computed) *? h36 *? h55 *? h57 *? weak h78 +?
                                                weak (positive [484131241724848453939864012112819198102015201459566073341209010288616381052145505530365885608846738775091402212679486019813003303414351941800; -71530869023466626125100750023291236324852135062917516779764011159382139815488067784682236924554685812617466128992356814990506170226853481200]%Z computed) *? h57 *? weak h80 *? weak h80 *? square (6*weight_yh + th - 6) +?
                                                weak (positive [66710062718815236032697549949759420724831722481620232629143410817468046316049758841863237609132246939908852917337181610127404844982652259900; -7188023604689841405769495712708394675126436610544587749072853241700434414975316859274636329884564340656987989396908569979739416592065665350]%Z computed) *? h6 *? weak h95 *? square (6*fC_x_y - th)) +?
                                                ((weak (positive [18767153861255629835268796680616053338589773647982174504015346277965638505955179557982234112752705553193280552265074413542160904713946374629200; -6955549375199665327797215437126019639382327355997104604981297348164343843604671743223082616881018607974182361783327585215097607820810350486800]%Z computed) *? h55 *? h55 *? weak h78 +?
                                                weak (positive [34909709605202210905326664797176736218681165670040709438165875586237253651552012871634427131845680820536006302655642227891909876602328194761600; -12891413606436487971928681315338959876728156777381718041312446020209881703606485256266504827562400096309289517558780122766553887361690468880400]%Z computed) *? h36 *? h77 *? square (3*root1_yh - 2)) +?
                                                (weak (positive [6917054748122285579408638683720544480891993398670006967330481759163779561440025245116433849438079576112066992934050453273496810566321908931000; -2497062242614692807071232339013132408751317349876729137920672791214874037851792685050650952625751250766025005926766536689015428430173829957000]%Z computed) *? h36 *? h37 *? weak h79 *? square (6*fC_x_y - th) +?
                                                weak (positive [236114890533210333873529637994851836043284577055459486867838151032127808697217925598370676792400546890981974689272407386632864377182184241804000; -84939063094659915238958646612682804620326264113827681568677129066120357108315535379078844501045011379061397989694377173800770235613399095172000]%Z computed) *? h35 *? h37 *? h55 *? weak h79 *? weak h79 +?
                                                weak (positive [-7376241464523118008912539867919237009731814491937086740092393564371496340674053369329143610661517268231790200914224706391031925995015819676000; 3644056239232640213774496939563286835195460188418696030048817378497247039774976739129901474629709396845535572918880826545353247298630240239000]%Z computed) *? h6 *? h55 *? h55 *? weak h78))))) +?
                                                ((((weak (positive [-403388128112363524849597543251418689613477310657113074016737933091874588819195771073466554200058772757024668169275602148000398806992405550871360; 175787703814862641526676942397501164885979896939782817897692330269741275716695215013127491606779689998528557857462595368317598279985028273400040]%Z computed) *? h6 *? h6 *? h77 *? weak h79 +?
                                                weak (positive [246519407389794624567324840339288113866550089609965397524870266964952312075455918765329097868016340906375797261904062187914395836327816928818600; -90105562097261524678856949719428059743392001654194046903127549749521525596391998884551862565282539339898347072806682837308361099372190422169900]%Z computed) *? h6 *? h6 *? h77 *? weak h80 +?
                                                weak (positive [134211725122044974333379082845161839491922490488502171205329052875014353628091932945257881402370894922235100726952230524607742557222211872000; 517717683947111650954635068833999494514206163066003375410360566133672118775940843994557935039143154862293773625114279230335351555525944080500]%Z computed) *? h6 *? h37 *? weak h80 *? weak h95 +?
                                                weak (positive [12319472684942593132745994792394722297179801113024818640003662681399544009191778725103720922069630799274793277289819148591915354967606108248400; -4457093972605040033595424938711206707198045995709766404935004149610316180990166231443415980240902579091424274498246272693306963144226001967600]%Z computed) *? h6 *? h55 *? weak h78) +?
                                                ((weak (positive [-47508825391854775713011923979172167126758394964138001432689156650811254652243994881616720965547282628193913361708397198674055882440800669089600; 29327563569137590759631871329274001565512318442160709076375360364494094298596932562503769084792394581646611097645391274037539807984435149741400]%Z computed) *? h6 *? h37 *? h37 *? weak h79 *? weak h79 +?
                                                weak (positive [-420307126742426844046101917749183153682664789575131188066977451640197938249055419561264722520680940936056477541076568113371912491656449569080; 186477272679825015555819103751114710995972017953448796513802400494423381280908881395611730236790417343852574192399824140748642735328427330830]%Z computed) *? weak h80 *? weak h94 *? square (6*fC_x_y - th)) +?
                                                (weak (positive [472052416040076379794708327935472665845691751158315112158257567302650586998089186729238931461957774742936060349810198802903180919347815051229760; -183667147508387081085846889866769052914705024702305222959671059613411241964121865717771840738293382786217824555430125209070779370984915196801240]%Z computed) *? h0 *? h6 *? h6 *? h37 *? weak h79 +?
                                                weak (positive [209412836991037355556468179225190757637551784226180469101972338898902174922551724235735690561034936273817744731557049671196596771093529134180; -71667220037929758829843723393147704765453082286961597509296491767973805572474144114119766211036696694048291930413425804441177268050599821480]%Z computed) *? weak h80 *? weak h81 *? square (6*fC_x_y - th) +?
                                                weak (positive [-12697890217685241066251844594085053986750609198970839378869075537044443997385076023904540439138150634616407613249370970791638355018794596771800; 5678866385993720253624941463963104743319026333916058268340063396107889703703731067090365799871496517292149962265746560761805780061418590193200]%Z computed) *? h0 *? h6 *? h6 *? weak h78))) +?
                                                ((weak (positive [142820380767642444197705448709673788769282589765491278679367154597190737941857838110715501825976048437575533723789297667926883535172522548000; 411584822755484965053586212304008961509646205774781943756447756586787318965519386238216619632745008226052613198472010644245986222513283592000]%Z computed) *? h37 *? h55 *? weak h80 *? weak h95 +?
                                                weak (positive [34622384639623356149869923071279208459583088547770617868641150212187322111153082690025351799673787659443667292635553761315967143845201992800; -1268056207353870135244958012572701740987523491085094792193594584859622435626174852726106486395464706785316558349622783604227193939669359200]%Z computed) *? h35 *? weak h78 *? square (6*weight_yh + th - 6) +?
                                                weak (positive [-123524413859123416698517951974273820740582719414344521076609081698605646585015955496708788814223733713519907736237259923796033537963706773844200; 57991655916947961631393917228254211498226141409463242054316942122893066626614437077255464897203709593143982188496276922392992776223643473096300]%Z computed) *? h0 *? h6 *? h37 *? h55 *? weak h80 +?
                                                weak (positive [-14840611915104073599188625724631137358804523098973868160179545936119994942472206629727627882725133011004299456904912466082389283387786978550000; 8473421562856881305019310862716781502342442401277059176782320947367909005766912427613323220335289101126009985118567577505715766564218780825000]%Z computed) *? h0 *? h6 *? h36 *? h57 *? weak h80) +?
                                                ((weak (positive [279035756092655418376847356147349232969006536463832037268944736161426407172878890357465587345204226915106443768713639638338183203142094773000; -102818444396568452794373322042980801545197180975576339821837686199122238704617465755856168147072425099301164803536302826939022653085774990000]%Z computed) *? h36 *? weak h94 *? square (6*fC_x_y - th) +?
                                                weak (positive [1799160570751594696973254962790062234710685855267626639480414551928677390689195108094045309093265935289118205037872396706799611566822504617300; -548967451898780874449578624476536317282564342485953216254375780293981928724532679033211414228753166181030820210888546871053029874584098538950]%Z computed) *? h37 *? weak h79 *? square (6*fC_x_y - th)) +?
                                                (weak (positive [90639255513686376344328028161489293827418785815707954481814773473324311801887979188185402729799906811976087878983332344427147493798608362276800; -34868793963779261444754760604153580790854755961023080763273004425556429717482916709981974140990229058942803662266588660517091812917904669569200]%Z computed) *? h36 *? h55 *? h57 *? h77 +?
                                                weak (positive [-2143729417390667945654161696297421323975133845519744305509355059193124322728920691594142401945978720344574623380469452121892245011935213305600; 897728038807967118571248513939708940460342613980764608549642786327119942794370453838950806795006194605134236984629998488891986972711732201400]%Z computed) *? h57 *? h57 *? h57 *? square (3*root1_yh - 2) +?
                                                weak (positive [5272111633155794233233584101673165124582283332588159180232262360989171272518640880364965042984019560621931066124267069705167462532069269130000; -2051600611813049016744461743022755362928325235764179327693129950512490739382779281650757244053635753283677951374498786800136324326856161972000]%Z computed) *? h55 *? h57 *? weak h80 *? weak h95)))) +?
                                                (((weak (positive [-71242253066091573035914762328674511119467099738367445369157614030252339272411678866019946672389545362450405545718081477076665509075337481536760; 34235824389552967023884454248462581512536743834240186689661256870446304264037504490032144711021860664815181689117217091296756737506857738221640]%Z computed) *? h6 *? h55 *? h77 +?
                                                weak (positive [11858704412960011306963366587376615200300064938489685401529151776536470536508927095183781281287810547081158386958325860120364335053860742217360; -4557187086051453132834194565647346755140006403482946018425053421815401366181233494076507251705119998316952714880308113241254358628050102758600]%Z computed) *? h6 *? h55 *? weak h78 *? weak h79 +?
                                                weak (positive [-2214848994971021516023744127340705522771595718280479846083270642969897723903862780054317888080757627563771457469706062617572772025616109805100; 1030546766700390470211180866114451871959086011339033855825233240550225011469918752205389735496258781861773935591277525591050139172823380527650]%Z computed) *? h37 *? h55 *? weak h80 *? square (6*fC_x_y - th) +?
                                                weak (positive [14415415311174264310847744122796010302368884926074466250089703212012802311544373230047316430205819733276282174957517672094464262455291773444000; -5722810929728399092301465298883418133726510932585562567425400784455968411344553334450046044349299023373065379874076815181237056613162757900000]%Z computed) *? h6 *? h34 *? h57 *? square (3*root1_yh - 2)) +?
                                                ((weak (positive [3697292766919429288735971215524117841613139112760432198344234391285281647362395010408600814873119271701815294714817662549591431009708985247000; -1388256847095979043798832420395256414227047611195546097104593251107471102226742566395692212691505192990431950246804669692667758089838899109000]%Z computed) *? h6 *? h34 *? h34 *? square (6*fC_x_y - th) +?
                                                weak (positive [-3337575065278127962766838139336341780499971671141401196872612706551587594311038767831683053339421489673404827948225032321046799816048746675560; 1601950352163599020050878311819729543727502850009523478822197045498355929176675139037912783821891675329723781509259263047512133174424238780400]%Z computed) *? h6 *? h55 *? weak h72 *? weak h79) +?
                                                (weak (positive [-60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080; 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200]%Z computed) *? h6 *? h38 *? h55 *? weak h79 *? h86 *? weak h96 +?
                                                weak (positive [-60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080; 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200]%Z computed) *? h6 *? h53 *? h55 *? weak h79 *? h86 *? weak h90 *? weak h96 *? weak h97 +?
                                                weak (positive [-60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080; 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200]%Z computed) *? h6 *? h55 *? h70 *? weak h79 *? weak h90 *? weak h92 *? weak h93 *? weak h96))) +?
                                                ((weak (positive [-60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080; 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200]%Z computed) *? h6 *? h27 *? h55 *? weak h79 *? h86 *? weak h90 *? weak h92 *? weak h96 +?
                                                weak (positive [5008161662907516783004175883021209395927458521487954261147016464509643584093880409935850213849818691616947175344054344680202495946232471695500; -1950512818654335685419239101690201285446064376543011596854229858294314313160564642422095526398503817089507776678810283991899276595655949005750]%Z computed) *? h6 *? h55 *? weak h80 *? square (6*weight_yh + th - 6) +?
                                                weak (positive [-178641612532026574118160368934697654414276144498373938684837038976621657895434227609321578165063784841273995629269809392842257328364240884486800; 76154075515732788749851456977968993671501491503531238032577525503590968119934535330005047728909426948980728623537998200079049487160529713058200]%Z computed) *? h0 *? h37 *? h55 *? h55 *? weak h79 +?
                                                weak (positive [2784783492298178973057155117686949720362969564050636617538402714502968065758870783545765503732447255594419334100129293427617520041892999268800; -1048797149557595343519211868455560376171914508561990256114593191017417283232093308048813187816835504131825803756867892046259163306990078858200]%Z computed) *? h35 *? h77 *? square (6*weight_yh + th - 6)) +?
                                                ((weak (positive [-264890192989128857690372032609309411110426364042449646743962765402879520190914791323423969274580174354125638446510278230770300099387126825000; 191750620448852573466973011865489250525638717682979945307047146706132299771990854444714953225580679345135781892307834043635501181752435212500]%Z computed) *? h37 *? h37 *? weak h80 *? square (6*fR_x_y - th) +?
                                                weak (positive [-15941502845855311607816540524013599988828436347460937257227374372444342524080136192152452397579484638124328458478617112620852647690007764364000; 9180065013302627635636272775179555021818589237762772637365915364149505048947268196930636290647433959922551031601265333435298340628296204474000]%Z computed) *? h35 *? h37 *? h37 *? h37 *? h55) +?
                                                (weak (positive [-5227158480484248657740658430581603947774249184814946925807816294456860565115506857463677467457117740152564753642774884361381353853156268287600; 2280153094848206894899597185024003040458844824441604725370384932759502767476034232279907385910584132276179557263739522534071012749618797667400]%Z computed) *? h6 *? h6 *? h37 *? weak h94 +?
                                                weak (positive [69271022579027482723131589996635688727541834140748219588518380883516447873898664931370204252783539859830669107124535302098826772857079243735600; -28030362323518217640681815792391660493544883094052867581752186450598273210290825278959230608351377125803467788711964357714311515376183339635400]%Z computed) *? h36 *? h55 *? h57 *? h57 *? weak h80 +?
                                                weak (positive [-17020603095592055454438990373983135879195449367711495934456683985210186743841044990249450973941874188365812524254410179014554021559619655332000; 7191000972619531019716082692865645305045496028691507537078566833595705577375961948358857020700572742679410536994351342921508633795883110492000]%Z computed) *? h0 *? h6 *? weak h80 *? square (3*root1_yh - 2))))))) +?
                                                (((((weak (positive [-17020603095592055454438990373983135879195449367711495934456683985210186743841044990249450973941874188365812524254410179014554021559619655332000; 7191000972619531019716082692865645305045496028691507537078566833595705577375961948358857020700572742679410536994351342921508633795883110492000]%Z computed) *? h6 *? h55 *? weak h80 *? square (3*root1_yh - 2) +?
                                                weak (positive [-66632074778857748198434401238322137350479731242478773522619597050374789903830327137768625603944055344590263975749743619300581491223892376268400; 29377167394070882007389281534695820756862342731373360194305103963096018242966295005474623161331383365159462019780815197055204253603434231090600]%Z computed) *? h37 *? h37 *? h55 *? weak h79 *? weak h80 +?
                                                weak (positive [3719079966456034246326647957568349795925701769010556004922855064698248555516609386999584152226822084287740226430429398403998049332576962369140; -1463638402798702119442837382674545734867116769199249043930746299123613799362184618185449084304450445900547124140284218417717052192530558729960]%Z computed) *? h6 *? h36 *? h55 *? square (6*fC_x_y - th) +?
                                                weak (positive [835660614965986377481947032168834709469760693272072932276824648206705902381101054031036572721452897399272107873745151707847821625030249956320; -329280561184968239102952171222097482342711538650722164883592687192542883335190344547223048817134865487353967617831820846717652670839360599480]%Z computed) *? weak h79 *? weak h94 *? square (3*root1_yh - 2)) +?
                                                ((weak (positive [-154313251053704063429942995786481218756266296993570208908061251656443253533994192192854961006603582432732633470949617820282222794335950624038840; 64724851954622097825868746514505238456265817652259161884180437389288918095433197172898019757247109097690216617235201614508044292517436223073260]%Z computed) *? h6 *? h55 *? h77 *? weak h80 +?
                                                weak (positive [-55409942187614536100104243340076570634550425336598072152369170398366007957349603553127711205111458981026864379868075747304332157192193279648024; 22713990722991989114673449894613350779449321348200702908192797028387332482414487085939208563357092876759104522688586391287332667096215854420136]%Z computed) *? h6 *? h6 *? weak h78 *? weak h79) +?
                                                (weak (positive [-4251796077181684522495544862039756132315330647209895369281074398155407674487854564127076757898161585655062003663795920164810615186879921258000; 1821662889257036492927861421197846427635449700781931691741777620380639038241173943208232086154729396202402149356900806745197162876323182210500]%Z computed) *? h6 *? h55 *? h55 *? weak h94 +?
                                                weak (positive [332009761184780480969017031506733399758786072643055456702665655521499656705470064440061158823968772184718317909354161382643020794494776006600; -92677848184678087088429672234058999594460682294885192237006623386462482886470238635380213565457839299791560683219618465582000936393411644900]%Z computed) *? h6 *? h6 *? h35 *? square (6*fC_x_y - th) +?
                                                weak (positive [44909512985097820294000898152181927578918360415303241248521908869499819934485241216132523632805308335418446247805794222970658026774067529128000; -17852483977284206594913307319006750400584302727819385166152999702834999806597610096097109537295920936061755749582972642713486004012050264744000]%Z computed) *? h0 *? h6 *? h34 *? h36 *? h57))) +?
                                                ((weak (positive [-5353584677402669023891100605977264880543778186540318684797680194944168072577378214580168150412330317446605479901405317369175976412681783212000; 2256066109070496338633700979632352495746533704754238078007162914992704462004650540048264006461485579859992370913472297938683746519125243866000]%Z computed) *? h36 *? h55 *? h55 *? weak h78 +?
                                                weak (positive [-187566885772155414490114789642173085229310865135191714379992410193647171101687818443014308073852932268465102752720062645648596986214704081000; 78448091890970744591145435846037625684903925726152907262713194879490360083794104632073110265121362113779263505099185839396973915278931914750]%Z computed) *? h55 *? weak h94 *? square (6*fR_x_y - th) +?
                                                weak (positive [-8218154949145163586820973670369748368151108751073128484910461160722683675085109831261555258856992162975432438472694845707696325250262872317700; 3386703536238767417942154574675931391084617766388596639362980644323698949872131370379832577762955943205277093818604103389422347722498921212050]%Z computed) *? h35 *? h35 *? weak h79 *? square (6*fC_x_y - th) +?
                                                weak (positive [11264150091219140153778443356570528716016444220520525951642339038725470091497329814050370579807456702368334259113753972495355762944893626560000; -4556713383120564933446775618297535202507905495232491398011703550064137890567887617915073595839489046905570657395592610789324066166371204960000]%Z computed) *? h37 *? h57 *? weak h80 *? square (3*root1_yh - 2)) +?
                                                ((weak (positive [2916130375936915576998453675554581658133994824832802444773385190418298687283449519028665257050947166304807705146448553781519167268200038272000; -1065967374642458726333776792850121340178502040796586515061415867195646600754734031095578612250149726855096764327359980235997835178092370088000]%Z computed) *? h6 *? h77 *? square (3*root1_yh - 2) +?
                                                weak (positive [551999723196969297453469618681008904013633955743275952490990442494888219194456686729551892495818495171813116183792029745826524541868454182800; -197941625735138873971103537449808665826656505608316210915912172090985187914870392163594631659924243970789787768185270418484155272221369805700]%Z computed) *? h34 *? h55 *? h55 *? square (6*fC_x_y - th)) +?
                                                (weak (positive [24560664782203515008772810763459740630870066693695253988871777326635943025969408165533377841716184484677910942367762801618280973166962107549488; -9979604888423145607164379092231687400693470968755432819845209644610027819726975284111636118625772776633574718213050781527979706137519409424032]%Z computed) *? h6 *? h34 *? h36 *? weak h78 +?
                                                weak (positive [-68705710247612729616359560153295824451445732539279645894320932455430771418984373957177480633979524127312751167838589422732455940533725542710240; 28893289575127392468401072198084458126500144463285336797235088124852629857355251195036451273584585240852376494036547697394035130352175749205360]%Z computed) *? h6 *? h37 *? h55 *? h77 +?
                                                weak (positive [-34645865442201043183217699576001268950414801450337439695136144264541285881168500690931929314942059377859495093631814068690481308599384585712000; 14951010304231798023812208210713907581175025156247824017266786039990172085464476645854207907741039901293325858319845364078977742259445411582000]%Z computed) *? h6 *? h6 *? h36 *? h37 *? h55)))) +?
                                                (((weak (positive [165430813568608679673726078288873764530238866914323978240116835534065450122379475408287770072308014420619839695117559635951088942164482754798000; -67272886221641506245555638594238596798645222738361790116538310283112392009854424692820967464976887291436185430657996677916195704160496012802000]%Z computed) *? h6 *? h36 *? h37 *? h57 *? weak h80 +?
                                                weak (positive [242102633587880412386433007413549141140349992081017248427030873518447042139688905570501465659038687100737077841400474044668764934550206071021600; -98083494711741137074335698278304041297557122873941402197457736038264390890729872561870240830267779824290870352205761951190606734636188994372400]%Z computed) *? h55 *? h55 *? weak h79 *? weak h79 *? weak h80 +?
                                                weak (positive [4753386134741775911076255616877220500930882371845082492313875948504849652534774173278557382530455603908173879977859386090902212548992505207500; -1920471263329517201721492664735674634854947520982193845973621487724169301358605218623172880544550122508757287812359214389397326496719121023750]%Z computed) *? h6 *? h6 *? weak h80 *? square (6*weight_yh + th - 6) +?
                                                weak (positive [-548116517428951508523887609381014152764076308460143373853018607928594712945920734023693233779419622376946460520072323627072124115578885381564600; 224446688790935222598705924631436989187184109646803400822094801939322454487508014721220922754950321391923504676753361781581506433571335807385900]%Z computed) *? h6 *? h6 *? h37 *? weak h80) +?
                                                ((weak (positive [1435177520964395948779426099144713389976218680478484678416428889698078525462658005267544635052590466300718450796937891237132031343787934448200; -567450591729046494513354908648972368744308265161238185210418197097749887211971913046346756075095536377760969238673968037052267384193289221800]%Z computed) *? h37 *? weak h80 *? weak h80 *? square (6*fR_x_y - th) +?
                                                weak (positive [88518014996561006444352115544219622196046171382462819551384553929202661013156025279335246089426613925669449056605649274681023717483516987178400; -35916501893002965265999469627233583235778141888061188178430658874792327548022770257103203776182536714704935875353082551687646403789732392429600]%Z computed) *? h0 *? h34 *? h36 *? h55 *? h57) +?
                                                (weak (positive [91228555882885905840865857181449811190872555101481620606855142565795906164649365588211494189636563396073952784358359205441537428040023391898400; -37028480041625812917370993634355300299458458880508527903592969819840572904216444590736318847800866989717372512180709454226775778132985471259600]%Z computed) *? h35 *? h36 *? h55 *? h57 *? weak h80 +?
                                                weak (positive [2596293492703879513456128038157031335714800278202964563474010029994647611146181929478285969452649005722370352303923484813389818578393177024080; -1024397377796189345199436451936650071278477302084711103636259487516704913693791552373362134703705766293785006655268095918348810677673068274120]%Z computed) *? h6 *? h37 *? h55 *? weak h94 +?
                                                weak (positive [-1832264047761982021174877757076953644051272912954674267651174028623204068935701906370955398086224162999885145003615174596684850512819292331200; 765329149613979119660065463610882566957347475966550521136280969423507805060045731001692193617423825237901681537372755656357730958279358660300]%Z computed) *? h35 *? weak h80 *? weak h80 *? square (6*fC_x_y - th)))) +?
                                                ((weak (positive [906372949552808870299181685667936244524107543081097900726816372189968080117657292170260946989286582594066318239529378337826013153414580777000; -352886350107771344148824199577399868993146914859568733451576455655528294350875987305913585528914902002224658733485242213976814202845398004750]%Z computed) *? h55 *? weak h80 *? weak h80 *? square (6*fC_x_y - th) +?
                                                weak (positive [906372949552808870299181685667936244524107543081097900726816372189968080117657292170260946989286582594066318239529378337826013153414580777000; -352886350107771344148824199577399868993146914859568733451576455655528294350875987305913585528914902002224658733485242213976814202845398004750]%Z computed) *? h6 *? h55 *? weak h80 *? square (6*fC_x_y - th) +?
                                                weak (positive [-172926102372396786882687262960579357638610447861612950476037372804034269203288819679911951488231275385456844419415472021240248465400320389494000; 70791941830497528458279459588081086510515208637960752605889028171200604996195248089709113246034004876931345978248580274193074893338685842508000]%Z computed) *? h6 *? h34 *? h36 *? h37 *? h57 +?
                                                weak (positive [6794614978000869874134387508611626851282132512675065562411600835023285261894426014348928835046553928799546773253774048646060524426765809491600; -2579069737130090584787261505580962206348512692968340745571977147161888696221135074959379899165766977803198465024672419046693608598496386525400]%Z computed) *? h36 *? h37 *? h55 *? h57 *? weak h80) +?
                                                ((weak (positive [162019132210972996511089086548015548817139535992363468599336980432702778053305347494709063428674426286302553292132825853408315854677158947221200; -65642358316314815815846678113185100191270313933418598603876370012783136829822261382954748422426888481075895345340584395759960457690247361996800]%Z computed) *? h6 *? h34 *? h36 *? h37 *? h55 +?
                                                weak (positive [20122092234236722025875900978106577011784745302741991664558217733329204757143528468733796712084235812040345787758257142804827367837750908612000; -8063752368337091807692444090236434959810861932065491324288465586114929976926267940516005460628633044468348226619529362331265513596713739754000]%Z computed) *? h6 *? h34 *? h36 *? h57 *? weak h80) +?
                                                (weak (positive [-6368362505931095204888651158542050799022699293248272805244569371637084149295883680376770691469188887310903401857699224938425570790618133709800; 2610927106368515630112289114527640453032473048388887751212102358937329756491138698851161761952900077798516454734849118071748480348986572479700]%Z computed) *? h34 *? h36 *? h37 *? square (6*fC_x_y - th) +?
                                                weak (positive [-3064045595305122589009571602883586491374058469380853270614553148470785181098052479398129774073272739389965273070829276163690392417112299214000; 1261643773866926825658263009468588506405411068282080077571284242539280362036821242543050434959331318351228573733875340659384054864828632427500]%Z computed) *? h36 *? h55 *? weak h79 *? square (6*fR_x_y - th) +?
                                                weak (positive [-135084151552317900432055479158596316501551185458027745511560984009604656697151150716265483920173604669569940668685795071544079536187457582000; 57071436290631198569175259467187661151154730386440536008560054234886552201396523399673468418258513830788972515828185261281814553935580242000]%Z computed) *? h6 *? weak h95 *? square (3*root1_yh - 2)))))) +?
                                                ((((weak (positive [-420134021783588942280203722103768776984268799256706025460500394338493877705658268832170525685857565644711925905796850526845042567238556639600; 171934032087405651822563392772582758389627913773478614133962746375287838930746034819665644016336707242068353687033819819132986821727739358150]%Z computed) *? h55 *? weak h95 *? square (6*fC_x_y - th) +?
                                                weak (positive [-278168260390652061862997255596278477010545935718193702160490874422380966079738257366028309614637629435500339530847400696497332174407382577050000; 113650605676731790109022285385219425175382018563372247855088225896025155789612268938544652835774999524223799883061802712576632604323196235535000]%Z computed) *? h0 *? h36 *? h55 *? h57 *? weak h80 +?
                                                weak (positive [685397249464301234534723844459279398807029021077281269734366690038475603442390844270408421811022826739993697040379192091129387623089589498800; -272813929593744053613611362090827429133848154405914003385465050787405936019460747060163709900235600379095033782772443711762498176140624970200]%Z computed) *? h6 *? h35 *? weak h79 *? square (6*weight_yh + th - 6) +?
                                                weak (positive [271734507099506679006760391845119952409482601213542925405852941631008640225456961753113835232800798212060193122449960832994300425618767344000; -104422051031836000401402042349460567927226015824428046735100754834199932203847214292964243182884332954486282353740482647229441910932144326000]%Z computed) *? h35 *? h55 *? weak h79 *? square (6*fC_x_y - th)) +?
                                                ((weak (positive [2950377600874205737909400038061723069543306299765913271091371278382320473987101211000483892605110374839556201365567894815042752616616037715000; -1192016646204527918309891998801453221634105357851016869914661613070174049119134273628176270682824213970952799331809167552039719894515316497500]%Z computed) *? h6 *? h6 *? h55 *? weak h94 +?
                                                weak (positive [2950377600874205737909400038061723069543306299765913271091371278382320473987101211000483892605110374839556201365567894815042752616616037715000; -1192016646204527918309891998801453221634105357851016869914661613070174049119134273628176270682824213970952799331809167552039719894515316497500]%Z computed) *? h6 *? h6 *? weak h78 *? weak h80) +?
                                                (weak (positive [3836366704453761668496340872718494360210338769298514710939833187132124125863374578899787444382662902002308653751945347364910800115741506500000; -1542353649654875498064099321095557843490955300956553659604459320267091412230756610976275089215133149447770225774008044083134650732782557750000]%Z computed) *? h34 *? h55 *? h57 *? h57 *? weak h80 +?
                                                weak (positive [-10341977895607540996383454094867475311491321863705039373650974726993081854018862333613170879979513748101392952006633451219501292967599871471600; 4233915404044454945605522441351989539918697404049741694669904462851799490979926837186089016199265707345376984209318371905030666114619538178400]%Z computed) *? h6 *? h6 *? h34 *? weak h78 +?
                                                weak (positive [-10341977895607540996383454094867475311491321863705039373650974726993081854018862333613170879979513748101392952006633451219501292967599871471600; 4233915404044454945605522441351989539918697404049741694669904462851799490979926837186089016199265707345376984209318371905030666114619538178400]%Z computed) *? h6 *? h35 *? h55 *? weak h94))) +?
                                                ((weak (positive [-10010623236592979296739884932012930061522880941015447395025747511813384380045907004395505364894955169881491622254397229037888652174715259851600; 4098089881641376995466332027121630412473905111455978318591676312839783433848298010144718248423726840558072864200610337468030637824891988248400]%Z computed) *? h6 *? h34 *? h55 *? weak h78 +?
                                                weak (positive [-3522120478156115136737822782609953875855508322901842696094900008127922148262043567095756043365135460076777140791582546021142795150704927841750; 1442799439387629114881368033309063449106798960798167588100296025559092440864760617879054896563392784546594694178483746664364782818901295617125]%Z computed) *? h6 *? h36 *? weak h79 *? square (6*fR_x_y - th) +?
                                                weak (positive [1077849918368926896184736019430377127560284697265951012240798434834435553953839180957516522741613782762793834238847558223508136343469580025000; -432098456387030307048868219508408662509091217827402142118921291069402553782505958425172363530017086161056610701150811841850818135223433931250]%Z computed) *? h6 *? h6 *? h6 *? weak h81 +?
                                                weak (positive [1077849918368926896184736019430377127560284697265951012240798434834435553953839180957516522741613782762793834238847558223508136343469580025000; -432098456387030307048868219508408662509091217827402142118921291069402553782505958425172363530017086161056610701150811841850818135223433931250]%Z computed) *? h6 *? h6 *? h6 *? weak h95) +?
                                                ((weak (positive [5818700205666091473768401853597317676041170014724936777801819003322449757095923418121446432428454725759741399577150456236306346139646698973600; -2371655169662815796804945197042156833716773164972136883144471767629593674836064917190481993089634537561410628827785923096873372870382074061150]%Z computed) *? h55 *? h55 *? h55 *? square (6*fC_x_y - th) +?
                                                weak (positive [5818700205666091473768401853597317676041170014724936777801819003322449757095923418121446432428454725759741399577150456236306346139646698973600; -2371655169662815796804945197042156833716773164972136883144471767629593674836064917190481993089634537561410628827785923096873372870382074061150]%Z computed) *? h6 *? h55 *? h55 *? square (6*fC_x_y - th)) +?
                                                (weak (positive [-95493273896446927619169117270529634505501344844178535913362930837902592575503014764640450860555392625232236603469640240417152186209680468793200; 39092995187122600128367765498360964928448778336211214903014403469502574447119517306511655853944055072799132569146476806055151682877603005447800]%Z computed) *? h0 *? h37 *? h55 *? h55 *? weak h80 +?
                                                weak (positive [-760155795329416039360837377752416695604587195073858092170789816577155383716925997442130110164839107839066106988118705217815920380698948220000; 313026930457621080534422165952139868629510289765251327862330764095318783883130451555469452587120398017693959826648988085461105986458408580000]%Z computed) *? h0 *? h6 *? h57 *? square (3*root1_yh - 2) +?
                                                weak (positive [-6841402157964744354247536399771750260441284755664722829537108349194398453452333976979170991483551970551594962893068346960343283426290533980000; 2817242374118589724809799493569258817665592607887261950760976876857869054948174063999225073284083582159245638439840892769149953878125677220000]%Z computed) *? h34 *? h35 *? h55 *? h57 *? weak h80)))) +?
                                                (((weak (positive [48462042272792123705710380962636045727907693358471209024981442343301233974373219805269939273719519343291311390949038979388283445564776658876000; -19715215999394348035583126061653486200224183568438657583309076499759031540652754690224590581156660780739608780381662252784303152886630477536000]%Z computed) *? h6 *? h35 *? h55 *? h77 +?
                                                weak (positive [-133019748418429837825613871356933242488302740061850131358769926311041286813014444468089643518897748164467080315423052451513766009516755076800; 57733205680938910885076768657398606487493849819645260611114496026652307229100715105721204447779524912900100456257024008659760181005726645200]%Z computed) *? h34 *? h36 *? h55 *? weak h78 +?
                                                weak (positive [2185327890174926940865099535330755653616909371447179634577995990912216640381240945817690539651216040510187204737539572719099595406451318109000; -890709293393020199649566336738941640540775446100979645013409075543038923800357421976687505560685179864442872688705003139519329533763497608500]%Z computed) *? h34 *? h55 *? weak h80 *? square (6*fC_x_y - th) +?
                                                weak (positive [228271520743333825767573542877399546847677028979353127835969091409715095209938411344802701443062665336725756838520780702851474878310382986112; -90859766269938836790416827137539628956854693885423384792831613531848060961725458021669656713109249580372528347941155217511912786648704162368]%Z computed) *? h6 *? h34 *? h36 *? weak h94) +?
                                                ((weak (positive [-23632736157784307642224006396333542874160043378854989404506732239984937165070158599402210138427849555633420002812925778101814805544900995000; 10738308408611676670557695737768172663865053008748811503923903831356374395802555318983366569753277112545383994191393434067335433875966242500]%Z computed) *? h34 *? h55 *? weak h80 *? square (6*weight_yh + th - 6) +?
                                                weak (positive [3754590360005443678397532548057342631022518396058382390590611935719358071707021370456102372337176711715060208064022956578069719177859604502400; -1531492273007149473260344442384504141445964275109206829282491011870036833689833309597435974229255236802450223571335447695487064625424629799600]%Z computed) *? h6 *? h6 *? h34 *? weak h94) +?
                                                (weak (positive [24602359602006096266015726278209058830526879913870200539620561350254001643224192476520305505659058984620840531148193923029705084848188661724000; -10028840097058901580945567433403194641991160079924479072951807171110973431501478415920821395726120419506991804077996072681313862450962063694000]%Z computed) *? h6 *? h6 *? h35 *? h37 *? weak h80 +?
                                                weak (positive [-331354659014561699643569162854545249968440922689591978625227215179697473972955329217665515084558578219901329752236222181612640792884611620000; 135825522403077950139190414230359127444792292593763376078228150012016057131628827041370767775538866787304120008708034437000028289727549930000]%Z computed) *? h35 *? h55 *? h55 *? weak h78 +?
                                                weak (positive [-2167238796712587595956979980308752485047214548643747551157676036545180922966825000710765029107794003255287247717877793012513597397596205000000; 891075042613139851609144565218686897034689710654278406078826134928447040211704114154671394895291222865835750326136087751387613814663337750000]%Z computed) *? h34 *? h37 *? h55 *? h55 *? weak h80))) +?
                                                (((weak (positive [-34945741085078878785173887008006403184061834024127075165595985110145967047079975647849114963516932690935320832471019449518497401308620688971400; 14270335928731127821619316911361040349928424022318983186576975569028148650280517589688975352246795859075410963573340418111212035632398720156500]%Z computed) *? h6 *? h6 *? h36 *? weak h79 *? weak h79 +?
                                                multiple (50894945392911580036456636518345594053901145684946507317875688118040059741040612773395305333880450145037358474419303125222499291832591550281200*fR_x_y*fR_s_y*fC_x_y*th + 9245572679082254168206392033684401106487066322603366833386728786051621456626236790747101883757879240587813547564166012327653957737563999204000*fR_x_y*fR_s_y*root1_yh*th + 589466375686115705346177901360457113764015215989457335299515430376917453445590710850224208974920580886626998292949616254755740201527954475200*fR_x_y*fR_s_y*weight_yh*th + 37476048024975332577260275038018145625137939520299745972386592923926511179497521595777646023460963905267610989245628920843207606778121129568800*fR_x_y*fR_s_y + 6621061490891313178474515721499019072349452438233288234451479100121643922731787762185460371890327042965235175906883747900232046598512347524000*fR_x_y*fC_x_y^2*th + 6375493807098270889274814362841981971279640542304744806762469515352932026800778214594112561886683777109491193705659326662771500746468209044000*fR_x_y*fC_x_y*root1_yh*th + 50525376683397713946341855422091913999100893042976391960086480187488511983420176721059561610901180875273686003599155747918512735638851229685600*fR_x_y*fC_x_y*weight_yh + 77322957230264612500729108666412765153537257142192709069508190888304941310352348006789530027903393302153997686822269758506568794927787986512800*fR_x_y*fC_x_y + 1832502286146059951079510801863937101873986824719806979120744782090595653540505906471807435940448021470578264835855565987967262952977341580000*fR_x_y*root1_yh + 26885255328304843051161484668392359953680051962864236971553290610863356441998481215531827379612371463118448284689018010028712928404884628444000*fR_x_y*weight_yh^2 + 44597306176024006784469770325108905963253366360944191010320577346975074626584853720024566571578600502133213497680002538128237613764165077470000*fR_x_y*weight_yh*th + 75635378588007174472169980602930613714393348235795384708265980850157814542162446635979183052651744065379087800072330150589079370399241229707200*fR_x_y + 104297218150463371496252432681891655242242989139593830040164125741505046889486745341453954063688146704148979442265894571688092374244367475861200*fR_s_y^2*fC_x_y + 21883632551475499869992987623692603273251292044200494772872879409555954384938486416035008395068123956470330388327098801590140884862368128284000*fR_s_y^2*root1_yh + 1509285089070371411165660923071358147887965097501637841766732141496347491119092953973206372708908490548296641459040095020591797184901221900800*fR_s_y^2*weight_yh + 4492084865090090383256666635567111347438173769664347358546874730150862904083438824837021935243725224047153581835281241105366670082443301485600*fR_s_y^2*th + 101904242295337521288795549658940862205443628822947581221762734336999626721545860214593675030576129862695808944763061772256577926656421981392800*fR_s_y*fC_x_y^2 + 210045241969553593589872127760520853481814750024515444397347890005131515620657111123478555291652748373395076582863663150921238714602354539600000*fR_s_y*fC_x_y*root1_yh + 24327016041212944141964539815758485528712874480143891133676025779459644518683651586577617887505150732433852808722000297349710908348618595370800*fR_s_y*fC_x_y*weight_yh*th + 68311756085759926465251439474777768813130180139981313747572493882557779472042879655100090426487413715249789151476409527112486127986233634616400*fR_s_y*fC_x_y*th + 20236440980530409980104894981889910164933866440915705295058613244560093338158979056696492572140126025759088027828620064775976491421357521182000*fR_s_y*root1_yh*th + 14767997706581403227316689655364970870198554955480558002731145094315993887876874881553435367551795404667878674585744399428232705407507809693200*fR_s_y*weight_yh*th + 19296100722169946724786615628834072114993620390962315682690699969905050540536972858638241649139810471575391299170049637100659160095577451264800*fR_s_y + 2438788016793119582196356154243589264125260477035455259177626179004227090103798314331180709571377718065229583139322968957971644150771554128000*fC_x_y^3 + 21024481558930953903437613549940624136385121874842866402412872580825853660122417169756783521836506486687409976002467597513575538239197400468800*fC_x_y^2*root1_yh + 319156732838149158256756913650289311769815471743179421221887001839807113302608691522268147703538054070493587314467526163186980834619011810529600*fC_x_y^2*weight_yh + 142944857177013680873975451414143032656506301355104134812391908738105491438829850662771138349341874908519167792787574236702094071959795724183200*fC_x_y^2*th + 207207564657119050849133033111556821710964763149706687810098803767284412514914246206168738486846582503793073747330694427926092578270312946687600*fC_x_y*root1_yh*weight_yh*th + 250505510511247854459039451029433865720276323291898976614506061687894947922384037898198506978071456357831112974313047897245002298752128544081600*fC_x_y*root1_yh + 106746008123355066207356753862905517026048309337317341353034588687159892571266409598631533702977230966594263974753876288106124783029831100647200*fC_x_y*weight_yh^2 + 271842129484655059991815209763042725718403187348790466127332937069842380281480362286900119977540209572907348017415497180353993889697233230900800*fC_x_y + 31710366898823093422482287424432089238839383092786291114001693486921475528788181469640689435907692464212668416924069695736875600268455307880000*root1_yh*weight_yh + 35233543757059606362452833445551343233007752739826196754232329434279473778008490795031167505241271785724135182010730040232183788673311125626200*root1_yh*th + 12766433752535334950558704067207009260226926063224021900507297957478484991522475434796414933604080712775053935699580330225867952359171972668200*weight_yh*th + 60095259558900433126848260441160430250731433738652262178122223271367003995052092616779179298802464156471548963221962876410794963147626179233200*weight_yh - 121939841782612258901467652050572114839712820546727244623428188605414837921193172496623129252748545659019875736991912896146082008549674750992800*fR_x_y*fR_s_y*fC_x_y - 21883632551475499869992987623692603273251292044200494772872879409555954384938486416035008395068123956470330388327098801590140884862368128284000*fR_x_y*fR_s_y*root1_yh - 1509285089070371411165660923071358147887965097501637841766732141496347491119092953973206372708908490548296641459040095020591797184901221900800*fR_x_y*fR_s_y*weight_yh - 15741597276747238553776860498518589815872068027666751044428808940585470983922780730777800094663995446563153160210287487267767706512736922175200*fR_x_y*fR_s_y*th - 2438788016793119582196356154243589264125260477035455259177626179004227090103798314331180709571377718065229583139322968957971644150771554128000*fR_x_y*fC_x_y^2 - 5497506858438179853238532405591811305621960474159420937362234346271786960621517719415422307821344064411734794507566697963901788858932024740000*fR_x_y*fC_x_y*root1_yh - 15263241949950760720049184998981288630033080117240630308389795737601987235804570881359581378331466913878207515939809764049086509695005745884400*fR_x_y*fC_x_y*weight_yh*th - 44782310876997713760963983289343248433522846173097658096325929282492967600205481235985406588171257664971150828858398645793027765009998732637200*fR_x_y*fC_x_y*th - 2125164602366090296424938120947327323759880180768248268920823171784310675600259404864704187295561259036497064568553108887590500248822736348000*fR_x_y*root1_yh*th - 8344509377458840738060321940687058881353555661154601106765558602005279122088637872372982127451308169181021573971663179915693134286321805114000*fR_x_y*weight_yh^2*th - 131053608366476171310415393212440792400530669537827282559441254808749414880390094009386869441702800566103576267983355087081023563341241471860000*fR_x_y*weight_yh - 22922919121294830962569072478767026514729849256862015430938945521239154644492952251559418460330240131148703064369639078056813629599060997138800*fR_x_y*th - 43365712648766106422948907957323582426390435649530225080133434487642912940633061881888995661611887696640899110010239604531960606031436948946800*fR_s_y^2*fC_x_y*th - 9245572679082254168206392033684401106487066322603366833386728786051621456626236790747101883757879240587813547564166012327653957737563999204000*fR_s_y^2*root1_yh*th - 589466375686115705346177901360457113764015215989457335299515430376917453445590710850224208974920580886626998292949616254755740201527954475200*fR_s_y^2*weight_yh*th - 10169896648988505592738577314948921425818866525802923233964494892997425631701727558225551349033775831359914533235299059606245788995379757244400*fR_s_y^2 - 48126634305901582322917191027857868078278295976470452590515073297745826223648954136857221789926360852546364178934151989696261477315379786793200*fR_s_y*fC_x_y^2*th - 89417176412386201343313898968959405802258657738097515179782268586390701465125347734320745805558726591345838016900962618630947901086673150656000*fR_s_y*fC_x_y*root1_yh*th - 63916599064430835366384092549543933199704773095246639942964854343397237162798530735467275990666824483552904406044598028175631235860260950603200*fR_s_y*fC_x_y*weight_yh - 141389870003310825536205335933178998010732229780282756674694446338846444762712835611911797076714412926805799093533213364330843288605644916555600*fR_s_y*fC_x_y - 45491898778824203484633875373715797854644105770737615059630257975401493006890114417602902365495489654696830985453607403243023535070635111956000*fR_s_y*root1_yh - 34922764554748498478802638120294516574105753092168749363933103431859723120732975334542864437028164955248570699378522316103664100969101878148800*fR_s_y*weight_yh - 10371783900459207975775527757050292269426489697594564026220068132882402662920266206368610370748771500280505666965006765543868701251676545223200*fR_s_y*th - 6621061490891313178474515721499019072349452438233288234451479100121643922731787762185460371890327042965235175906883747900232046598512347524000*fC_x_y^3*th - 54488786869968462272722726462349853197688148345972905237010416456271423978618423689189649187746729443938313298603330282053545658925963089697200*fC_x_y^2*root1_yh*th - 32636028621584829795135506536781766845021754661424266380596397881224910970166897217120923869714720680191263283635589103673576448946860929626400*fC_x_y^2*weight_yh*th - 327602192979526527811308422127968415237335270381882752061943060807325146967393220097398093272195564403354062156228834648642984707324190424944800*fC_x_y^2 - 409318487143289178415386845447886893684648640308725258285497960736899709450332660253631912494334204777462061974672989138237815690226319676494400*fC_x_y*root1_yh*weight_yh - 81123630334677039393456824644754336282365437720907140293303272597879414919672092279448223706364549268121873503153000536230907852085276497234400*fC_x_y*root1_yh*th - 29398332793136112578694087281367729248530248292692018008100888803466552485693852197393155473942905318820063033456534344005570760096252379182800*fC_x_y*weight_yh^2*th - 79244224364140095556175622176593296380199041841501877709076223811686176383239261523968166878566227707972905355492505578602525275979350201414400*fC_x_y*weight_yh*th - 172264430747207587862553314272856161254151888528123645035779488693922626253458752943951210720382214999291728336801500685317554847036068064046400*fC_x_y*weight_yh - 76827196201139845067538074793751353000710012241360084030442913836491491350764382468236945485467566190099517908411986625015808150929422111709200*fC_x_y*th - 30394947399730219700591633757835394273470450717757075146095596528465159060818626299923398346261660545669822696433891107675702530671699575588000*root1_yh*weight_yh*th - 79386724666562274410737492435548933361551408111947532215113761918941195595487429579470954406176734513129266358719795764000528815488324874770800*root1_yh - 835555635843786897575950834492496140465033576608171530600356762144225926858630324557654163196125790741529457629602153519605206341974399360000*weight_yh^2*th - 10943752482449531443344944144378759964851615615403299714325916238419013917918345023379374982032886824994119826210400897407860280714876864080000*weight_yh^2 - 9122224596654479019310944033103769908951041021236552064234702106135051864420030305277690657127393847963126428651670630888423051199181124896400*th - 10018110115334502037353289713831248598757443916323131905126231151911716997108493292019838368814973717038918646592826570163951564665225817782400) h65) +?
                                                (multiple (2817242374118589724809799493569258817665592607887261950760976876857869054948174063999225073284083582159245638439840892769149953878125677220000*fR_x_y^2*th + 27736718037246762504619176101053203319461198967810100500160186358154864369878710372241305651273637721763440642692498036982961873212691997612000*fR_x_y*fR_s_y*th + 10017799743637368806336051195815626317134595861889831700832727134207605599823656141014727111086207898162033396114425561944752040946626384800000*fR_x_y*fC_x_y + 38885255845718994104596042443730489498811269276324174313184508778792930339510729156370958175259840163113638851991780388216326095248518108292000*fR_x_y*weight_yh*th + 98200953235299636931917475413090882387454686878459624693485432563516023677104646162417779098664454393704569898802428537473793108983706788220000*fR_x_y + 65650897654426499609978962871077809819753876132601484318618638228667863154815459248105025185204371869410991164981296404770422654587104384852000*fR_s_y^2 + 55633097910789130803642911675262183502619280270711652617785911094460257554991803107090298074118163971248957768866870842825670613640478000052000*fR_s_y*fC_x_y + 129738737800568378797629697105164092721319964334670196250807328908115220803899359070425847871852377599486539574617659048850178362097625960996000*fR_s_y*root1_yh + 5978092533891446234893822475736613168959699146048207894442001976781875423816947137886515098459218713594250860159739386602258024031282752994000*fR_s_y*weight_yh + 32918169016492568119998673973643449446180741527144461678128811873931454589962815605329625130596665285222511680509358779991024052444301893943000*fR_s_y*th + 284385903295599637534475863943461434226732193553042833176647047580086447812949896541645382439546279772728066726221271142022981388679996817567600*fC_x_y*weight_yh + 91797796203276683590116422115330413432754539815214741850793563785653743949984287294889566750250465611224212908426448339821525649351963129555800*fC_x_y*th + 31710366898823093422482287424432089238839383092786291114001693486921475528788181469640689435907692464212668416924069695736875600268455307880000*weight_yh^2 + 71980174650626724975997565545247621128176249529069660522576433615622332180969358406445491852130712635195980492854358569266429002756758976966200*weight_yh*th + 297844797998175849315478669258778785842627225943323738396514404876841737506203921810894643931886102310624500511697968688303125058288587409847200 - 6841402157964744354247536399771750260441284755664722829537108349194398453452333976979170991483551970551594962893068346960343283426290533980000*fR_x_y^2 - 65650897654426499609978962871077809819753876132601484318618638228667863154815459248105025185204371869410991164981296404770422654587104384852000*fR_x_y*fR_s_y - 1384155543504998856769722745243862987811424854238027363680307410147116758695829318269041771977044646245497147742575567763118907258605881744000*fR_x_y*fC_x_y*th - 99544848534826201432926479407270821342274011159964926585660306566438635169935462419981527782326662299844430067187930186470234603551065297460000*fR_x_y*weight_yh - 42443507278698675269061057313003212652425317210741657169186001417287993311363333306965845663862440358063884407257598822109947642116860640116000*fR_x_y*th - 27736718037246762504619176101053203319461198967810100500160186358154864369878710372241305651273637721763440642692498036982961873212691997612000*fR_s_y^2*th - 26352562493741763647849453355809340331649774113572073136479878948007747611182881053972263879296593075517943494949922469219842965954086115868000*fR_s_y*fC_x_y*th - 51505298367555591830713187689950763203538598393270063106828607060103715702100980010050414399143691210357588418866691336631133509518464821100000*fR_s_y*root1_yh*th - 1623199546266124450914483003317522973105494624916878321967132877281527248231501082493431990720427368508825482551042309114440632363267364507000*fR_s_y*weight_yh*th - 70285094888791381343863781352634484033894250997144390320885766202527127085801590128427791600001382676865381856755534142376239184051028628606000*fR_s_y - 1433086830613590868040076748325395829854167753649234587080669466710752296252344745730183301307038935913748490697265325006031046619519795476000*fC_x_y^2*th - 3176397585672624452088514796043876056693311106225108871295618785013207146371322164035556119602655927610438433221357214984408757520335850820000*fC_x_y^2 - 62834891131486789362188388211612017236338686665656622657677605588206379442496463205611210799282933960148374251779479822077657574569451446047400*fC_x_y*weight_yh*th - 201507021061022629064547331096520254021778599880692531538096068180029879190989708013889861126115913135520760327569917808294681511064953775333200*fC_x_y - 30394947399730219700591633757835394273470450717757075146095596528465159060818626299923398346261660545669822696433891107675702530671699575588000*weight_yh^2*th - 318247757374317813113431828169453294935429932940979886371081148776235777658924175303949579133666013852327932222998400237339244714247772674916800*weight_yh - 96571343650523112907803847484644975383362865947617198224456065000569685415591447503884898034099088907248650183548787604387889946319689460431300*th) h62 +?
                                                multiple (2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_x_y*th + 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_s_y + 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fC_x_y + 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*th - 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_x_y - 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_s_y*th - 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fC_x_y*th - 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000) h68 +?
                                                multiple (26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_x_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_yh*fR_s_y*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_yh*fR_s_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_yh*fC_x_y*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_yh*fC_x_y + 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_s_y*th + 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fC_x_y*th + 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000 - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fR_x_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fR_x_yh - 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_x_y*th - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_yh - 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_s_y - 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fC_x_y - 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*th) h69)) +?
                                                ((multiple (1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2 + 60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080*fR_x_y*fR_s_y*fC_x_y + 2583051104733973455951391281630116528098834848428318369293578668166588752557557941243370936248540723364011355799622698274560596139978218780000*fR_x_y*fR_s_y*weight_yh*th + 109120362971883799804494625432530085502975184937455469652330141116007352755441886929164763610087792126742399346271118502493533540146043948280000*fR_x_y*fR_s_y*weight_yh + 26252055234210808904964418331125015258996216451743104249505968150803817972622594561439059172545509432571016711367044036580657800999658079267200*fR_x_y*fR_s_y*th + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y*weight_yh + 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_x_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2 + 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200*fR_s_y*fC_x_y^2*th + 114636532660948203232050399224319194800487082549272956369872099275932253075319641285552676765153482877492486576203609833025609166761899414300080*fR_s_y*fC_x_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*weight_yh + 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_s_y*th + 3676883969846932247446031860200031507107352738147509304888120809152962542457219677787641723231240517694958376346325632971238302927940219925000*fC_x_y*th + 27710599260426612193782221571737540797093602042435253807964798390362936314286731389165086058563371485579601729201050075335810151059840690200000*fC_x_y - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2*weight_yh - 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200*fR_x_y*fR_s_y*fC_x_y*th - 169196714146890103134297711940584237551974675018000691196037169833935929453040584750135058570197378940863686249339169084272375936834921388440080*fR_x_y*fR_s_y - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*weight_yh - 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_x_y*th - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2*weight_yh - 60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080*fR_s_y*fC_x_y^2 - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*fC_x_y*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*fC_x_y*weight_yh - 27543580786577795632940113971940073523045633875957263434152757484887112348901373532060744640669779794253022389266855385717938099069647188657200*fR_s_y*fC_x_y*th - 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_s_y - 3676883969846932247446031860200031507107352738147509304888120809152962542457219677787641723231240517694958376346325632971238302927940219925000*th - 27710599260426612193782221571737540797093602042435253807964798390362936314286731389165086058563371485579601729201050075335810151059840690200000) h66 +?
                                                multiple (1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2*weight_yh + 2583051104733973455951391281630116528098834848428318369293578668166588752557557941243370936248540723364011355799622698274560596139978218780000*fR_x_y*fR_s_y*th + 109120362971883799804494625432530085502975184937455469652330141116007352755441886929164763610087792126742399346271118502493533540146043948280000*fR_x_y*fR_s_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*weight_yh + 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_x_y*th + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2*weight_yh + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*fC_x_y*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*fC_x_y*weight_yh + 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_s_y + 3676883969846932247446031860200031507107352738147509304888120809152962542457219677787641723231240517694958376346325632971238302927940219925000*th + 27710599260426612193782221571737540797093602042435253807964798390362936314286731389165086058563371485579601729201050075335810151059840690200000 - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2 - 2583051104733973455951391281630116528098834848428318369293578668166588752557557941243370936248540723364011355799622698274560596139978218780000*fR_x_y*fR_s_y*weight_yh*th - 109120362971883799804494625432530085502975184937455469652330141116007352755441886929164763610087792126742399346271118502493533540146043948280000*fR_x_y*fR_s_y*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y*weight_yh - 26849582225515287708465091144527501954393990426292481018200272167640740063434212075417295746480524577791597943934509175910956619013181283940000*fR_x_y - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2 - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*fC_x_y*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*fC_x_y - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*weight_yh - 2385358417479945519470336219384973243057935313933350120241331475069668166178440707165956255106970156012952698446514283833958004857951110535000*fR_s_y*th - 3676883969846932247446031860200031507107352738147509304888120809152962542457219677787641723231240517694958376346325632971238302927940219925000*fC_x_y*th - 27710599260426612193782221571737540797093602042435253807964798390362936314286731389165086058563371485579601729201050075335810151059840690200000*fC_x_y) h67) +?
                                                (multiple (1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2*weight_yh + 60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080*fR_x_y*fR_s_y*fC_x_y*weight_yh + 2583051104733973455951391281630116528098834848428318369293578668166588752557557941243370936248540723364011355799622698274560596139978218780000*fR_x_y*fR_s_y*weight_yh^2*th + 109120362971883799804494625432530085502975184937455469652330141116007352755441886929164763610087792126742399346271118502493533540146043948280000*fR_x_y*fR_s_y*weight_yh^2 + 26252055234210808904964418331125015258996216451743104249505968150803817972622594561439059172545509432571016711367044036580657800999658079267200*fR_x_y*fR_s_y*weight_yh*th + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*weight_yh^2*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y*weight_yh^2 + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2*weight_yh + 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200*fR_s_y*fC_x_y^2*weight_yh*th + 114636532660948203232050399224319194800487082549272956369872099275932253075319641285552676765153482877492486576203609833025609166761899414300080*fR_s_y*fC_x_y*weight_yh + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*weight_yh^2*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*weight_yh^2 + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fC_x_y*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fC_x_y*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*weight_yh^2*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2*weight_yh^2 - 28835106338944782360915809612755131787095051300171422618799546818970406725180152502682430108794050155935028067166666734855218397139636298047200*fR_x_y*fR_s_y*fC_x_y*weight_yh*th - 169196714146890103134297711940584237551974675018000691196037169833935929453040584750135058570197378940863686249339169084272375936834921388440080*fR_x_y*fR_s_y*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*weight_yh^2*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*weight_yh^2 - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*weight_yh^2*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2*weight_yh^2 - 60076351175006303329803086508054152048999490080545221543707028717928576697598697820970294960109586814121286903068050581778842396688877440160080*fR_s_y*fC_x_y^2*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*fC_x_y*weight_yh^2*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*fC_x_y*weight_yh^2 - 27543580786577795632940113971940073523045633875957263434152757484887112348901373532060744640669779794253022389266855385717938099069647188657200*fR_s_y*fC_x_y*weight_yh*th - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*weight_yh) h56 +?
                                                multiple (1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2 + 2583051104733973455951391281630116528098834848428318369293578668166588752557557941243370936248540723364011355799622698274560596139978218780000*fR_x_y*fR_s_y*weight_yh*th + 109120362971883799804494625432530085502975184937455469652330141116007352755441886929164763610087792126742399346271118502493533540146043948280000*fR_x_y*fR_s_y*weight_yh + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y*weight_yh + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_yh + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2 + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*fC_x_y*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*fC_x_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*weight_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*weight_yh + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fC_x_y*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fC_x_y + 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fC_x_yh*th + 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fC_x_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y^2*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y^2*weight_yh - 2583051104733973455951391281630116528098834848428318369293578668166588752557557941243370936248540723364011355799622698274560596139978218780000*fR_x_y*fR_s_y*th - 109120362971883799804494625432530085502975184937455469652330141116007352755441886929164763610087792126742399346271118502493533540146043948280000*fR_x_y*fR_s_y - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*fC_x_y*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*fC_x_y - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_x_y*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_x_y*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y^2*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y^2*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*fC_x_y*weight_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*fC_x_y*weight_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fR_s_y*fC_x_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fR_s_y*fC_x_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*fC_x_y*fC_x_yh*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000*fC_x_y*fC_x_yh - 1291525552366986727975695640815058264049417424214159184646789334083294376278778970621685468124270361682005677899811349137280298069989109390000*th - 54560181485941899902247312716265042751487592468727734826165070558003676377720943464582381805043896063371199673135559251246766770073021974140000) h71 +?
                                                multiple (2824131308074946805281235690457354524656541326141504661457675015661652963016587766754631969544369036096053486183570690218291060950041548931000*fR_x_y^4 + 8289850436564623511983594051218487787487451215342132383248270014539539041032738449092765530328807829143991208459352323508841471124994971380500*fR_x_y^3*fR_s_y*weight_yh + 2824131308074946805281235690457354524656541326141504661457675015661652963016587766754631969544369036096053486183570690218291060950041548931000*fR_x_y^3*fC_x_y*weight_yh + 27046235621097152080882761378519971383205958305697458076237228648098157704210115320447483004333855202571516478368112603293620122978646566928800*fR_x_y^3*fC_x_y + 135825522403077950139190414230359127444792292593763376078228150012016057131628827041370767775538866787304120008708034437000028289727549930000*fR_x_y^3*root1_yh + 2382742318936625231649879590450113305493876373404664314652344392304728896448941353884217782380474822047331048271248316290693908510971894669600*fR_x_y^3*weight_yh^2 + 941377102691648935093745230152451508218847108713834887152558338553884321005529255584877323181456345365351162061190230072763686983347182977000*fR_x_y^3*weight_yh*th + 6652663532049267572095919576565235683374722668070570752240395915038787762467775932192587622706432830461555052519861758501216800533854522187200*fR_x_y^3*weight_yh + 3337929920382901150884255753164613981009761168613808934551245099492207104330038957724165913419571728037028589392711140218803772148317960755800*fR_x_y^3 + 5465719128489676706702358360761133262830909889200627721790594998877886078016150682338133560784438793047937722275781633290550410174953422449500*fR_x_y^2*fR_s_y^2 + 135825522403077950139190414230359127444792292593763376078228150012016057131628827041370767775538866787304120008708034437000028289727549930000*fR_x_y^2*fR_s_y*root1_yh*weight_yh + 5361612906391255425727178687712011886781660975452217909964678503175033973459342806459424565741153799004786252621262920397620942766246862880480*fR_x_y^2*fR_s_y*weight_yh^2 + 1715405803807900390628275525081806925482702812002528906894376703544691977031905517659177375401501967839478672943651111391714597460918706037150*fR_x_y^2*fR_s_y*th + 30259165667098831701524417091575347045267503256441679047615284648567678585822495677724005597528386553065352530819058726566776015526946661886680*fR_x_y^2*fR_s_y + 6713181816473700560009487735040129595854992646324156674496886417799241726112719730242022288524455024378692670926393669066951138471823383909880*fR_x_y^2*fC_x_y^2*weight_yh + 271651044806155900278380828460718254889584585187526752156456300024032114263257654082741535551077733574608240017416068874000056579455099860000*fR_x_y^2*fC_x_y*root1_yh*weight_yh + 12508698643923359358093930145246823365493675077552924732598182186374361544389252004760328855833710074985691475501968916212033166520998470565260*fR_x_y^2*fC_x_y*th + 23714508490922211800092604329369764587498029975620322958689038886101853591395867012444092638711544748851655745906190290925906274463568184212400*fR_x_y^2*fC_x_y + 322418428987356981070959531740975805898666778518394374736429492014944857110360205974892371060357717050748828395261779654467813677244871485200*fR_x_y^2*root1_yh*weight_yh + 83299790364709470652160360059517764907093588482635898542707969802810443570361256507582686286416166456793980611044416369389892130613197100000*fR_x_y^2*root1_yh*th + 1204578051694562948565098904556714155932631242619618149326674594143247416758741446117268997608205065283046524133352291788890319420157318189200*fR_x_y^2*weight_yh^2 + 108029180788854270964673667905077085311068092227295889251089205614933021197114776763538619971669055230073310687300638301351668820049495416080*fR_x_y^2*weight_yh*th^2 + 2188115241631262042484117458493385588499109665597480059420340741658731714492229685003857326761552712290422197286455374530840623629988206458900*fR_x_y^2*weight_yh*th + 19156603289930195014783220648065434156554203217003052362072292168770702014727935075315104044032464576404031119604918111276180754664170572441600*fR_x_y^2 + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fR_x_c*weight_yh + 7634697144295345308256499248709894837183833720569421326464146707497695763307255044725111241761154554794949124989809475827432018025654016163900*fR_x_y*fR_s_y^2*fC_x_y*weight_yh + 1531492273007149473260344442384504141445964275109206829282491011870036833689833309597435974229255236802450223571335447695487064625424629799600*fR_x_y*fR_s_y^2*root1_yh + 80942282973149759286219917058149504502348485995922864727277255357347540344266897758685341612473898342803760523306464093808066371331867225131360*fR_x_y*fR_s_y^2*weight_yh + 3870984081983852887140731766425875920301011897525205442827851346018483614519169861045268406943053939598265064491169498381296603092375070029500*fR_x_y*fR_s_y^2*th + 53303828549869556117133976775371526757975324734041472945077038354176949746301102133230123278130540222506913646735334179240146818920145624535660*fR_x_y*fR_s_y*fC_x_y^2 + 7951039114825412376325155914254600175376618655172983519266290659671752350100066134403104115641027380910934124649902166952353645172997736405200*fR_x_y*fR_s_y*fC_x_y*root1_yh + 5416831647007449308433403720179204572122175539596606003483815950420045471747342409079558848864426361617812942678786009450731112631229438916920*fR_x_y*fR_s_y*fC_x_y*weight_yh*th + 104737469098020881293080348031804285208793535574894627127677147736834096561301713270241852589949806102780830400984142081239738319167444817099660*fR_x_y*fR_s_y*fC_x_y*weight_yh + 9805779431386666373768913156285649830239152733942107090512726262153583330807441251264134608726303834076098518621987181099683565427928968746400*fR_x_y*fR_s_y*root1_yh*weight_yh + 1495867120007083579034381919842344121881384841352246252097717494538436870273234862310052097721160593608456993194092389024179917341516212528400*fR_x_y*fR_s_y*root1_yh + 294506453468679286520492771656191796307040110180744685764891606109356402478023658159150350208459472573925884879700462442100311555377922746910*fR_x_y*fR_s_y*th^2 + 293564563398672265772288845717103700595837122927809460906773258436244282628110002090048242235362047197810487969231883422302985566915556872900*fR_x_y*fR_s_y*th + 27301046536677622312140438474930273931793822954788767052438812940019596282532533116216974988002529161618666069271903678848876088819146401934280*fR_x_y*fR_s_y + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fR_s_yh + 111509858344688538194354673748384300489267108166589715546451508873862874342955312022354285407316689873048255694058549289324509011579835762192160*fR_x_y*fC_x_y^3 + 3402016746537612910792859694606594411298573919047716777986711091361345018030461881166066894721137940077714067075482445525494748522061922282000*fR_x_y*fC_x_y^2*root1_yh + 2160188466796646147837811222312391385981278863818206732014002935123421147581217785160256425174034997476717652361333158132733248274644013545200*fR_x_y*fC_x_y^2*weight_yh^2 + 2237727272157900186669829245013376531951664215441385558165628805933080575370906576747340762841485008126230890308797889688983712823941127969960*fR_x_y*fC_x_y^2*weight_yh*th + 15214072917956340940550449668599869237225170769515140548622242169052595744158160412562659361829579300551463049654681444499385807051406118232200*fR_x_y*fC_x_y^2*weight_yh + 9461858171852156355826881224397827042443380425852092348334125467624956291772284335833810619636717314856815832672835377838531578028771615970000*fR_x_y*fC_x_y*root1_yh^2*weight_yh + 57733205680938910885076768657398606487493849819645260611114496026652307229100715105721204447779524912900100456257024008659760181005726645200*fR_x_y*fC_x_y*root1_yh*weight_yh^2 + 4386298311385235049871616659947612703741068677419435269128711297626406314702840309699558347392038760125089959224063729785906029013716635606800*fR_x_y*fC_x_y*root1_yh + 1233821332758821433532479864515769618542366171706916077862052234389466864455409589070274017764869101191613977642435633923268271837029299880000*fR_x_y*fC_x_y*weight_yh^2*th + 8994161696101217797852279625444192298457829178933103167737084745419767280730335321959580043032871276397685972615243870514227428376902750635600*fR_x_y*fC_x_y*weight_yh^2 + 17162194392176699866821105335643615030179535005510796424283068376442329256111872240658565306393748039530360687931710010792528999173797464629200*fR_x_y*fC_x_y*weight_yh + 216058361577708541929347335810154170622136184454591778502178411229866042394229553527077239943338110460146621374601276602703337640098990832160*fR_x_y*fC_x_y*th^2 + 12319262987511940960877178450374537992146829835280883490595033481287423680853641703702581972360350541158844782182205847187211253825781356985360*fR_x_y*fC_x_y*th + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fC_x_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fC_s_y + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fC_s_c*weight_yh + 9461858171852156355826881224397827042443380425852092348334125467624956291772284335833810619636717314856815832672835377838531578028771615970000*fR_x_y*root1_yh^2 + 45650023464739324868818488452617262675550845679063412518969405054946407682542294698139833510236729444271396100586420209752178981828096931200*fR_x_y*root1_yh*weight_yh^3 + 15216674488246441622939496150872420891850281893021137506323135018315469227514098232713277836745576481423798700195473403250726327276032310400*fR_x_y*root1_yh*weight_yh^2*th + 1268056207353870135244958012572701740987523491085094792193594584859622435626174852726106486395464706785316558349622783604227193939669359200*fR_x_y*root1_yh*weight_yh*th^2 + 13192397838831409760487340545494491951024733985853300395662905904363332198908536898750919844849878018205418539054872698160951556135044564768800*fR_x_y*root1_yh*weight_yh + 793535918537070683298129125679049547647556233686324157743399455936299182337415416886848162685660262458191773701656806366621558453267540351000*fR_x_y*root1_yh*th + 1540562742194892253514121873358219962151906427030450572449426797171528264840766700592857761667297887752012129680983033821834296883378052282000*fR_x_y*weight_yh^2 + 179998480080185327250273799876445725489113583210644152292357286493752976352785395535203171925798322506295111750285865882731769374425037545550*fR_x_y*weight_yh*th^2 + 2350426696499247875625273342478961204247111605858875431228375287744085193645683954103017172545235557724724987439191876833084635837980528909100*fR_x_y*weight_yh*th + 8450744015417930667982129767832988679548660802414482822260347456498150958183328444245207473636174892119958232023822822197263757145067316955200*fR_x_y + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_c*weight_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_yh*fR_s_y + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_yh*fC_x_y + 17382439463546900969674787897401161182847769144871506552784507720518613425760686438027588358307582725011563813779966866317211332009174675730836*fR_s_y^3*fC_x_y + 1531492273007149473260344442384504141445964275109206829282491011870036833689833309597435974229255236802450223571335447695487064625424629799600*fR_s_y^3*root1_yh*weight_yh + 8919515798767909451858569546308186618013668439279386212261685878075290523517750218784601638193422181949428171255822575554061090177232030429200*fR_s_y^3*weight_yh^2 + 12368935192566820952746821321543522080185405381005294230906391982504401668999262234231119433045268439629037499280435071112191727625997630794064*fR_s_y^3 + 4891518927216664067081626313842283168219542945542224982755108797418602687871545787033790202369725628176290521569492862321753975595500201699380*fR_s_y^2*fC_x_y^2*weight_yh + 4233915404044454945605522441351989539918697404049741694669904462851799490979926837186089016199265707345376984209318371905030666114619538178400*fR_s_y^2*fC_x_y*root1_yh*weight_yh + 8617672523337911959803967128670981797060000520053509465822778232912864294252053864513135131685540211229917320403458389348331219488902347333000*fR_s_y^2*fC_x_y*weight_yh^2 + 63958629058849702128482084788155032013185804556140573799887486732859673047959931186118844433017340143503394729909844312804144726566807890059180*fR_s_y^2*fC_x_y + 90859766269938836790416827137539628956854693885423384792831613531848060961725458021669656713109249580372528347941155217511912786648704162368*fR_s_y^2*root1_yh*weight_yh^2 + 672651301429301032571635791376823567362886793671665328899274346037045322173575492366311980051965985938110120854153137190775730021885947015400*fR_s_y^2*root1_yh*th + 1237025292488031014546060574976933340281845865791316285632745515284234138693227484207321789235451742263582093788933039001170974506015853117760*fR_s_y^2*weight_yh^2 + 186477272679825015555819103751114710995972017953448796513802400494423381280908881395611730236790417343852574192399824140748642735328427330830*fR_s_y^2*weight_yh*th^2 + 35521623436247423410979424960042988347938807645564496166518695303522724616703433249706823983451567861211294908780315721657049313685018247861440*fR_s_y^2*weight_yh + 1905145742796950545822878959879092744560864825558052539598405384990015553076479356040383815769274870601869018433951858006893985886068192103500*fR_s_y^2*th + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fR_s_c*weight_yh + 6713181816473700560009487735040129595854992646324156674496886417799241726112719730242022288524455024378692670926393669066951138471823383909880*fR_s_y*fC_x_y^3*weight_yh + 3574787788410335407581260982729548045879755846470321996940975225856376158921937953374868277375618061387503255569530883417794653519241248836400*fR_s_y*fC_x_y^2*weight_yh^2 + 5678668459572851585624793285095855899116296944548970236751660043813261645661117822277074999450343753602294088274010801586861373146814899887270*fR_s_y*fC_x_y^2*th + 49411417367156803213909498176238693730233171862825394164786198537100122462089449350676794464007744355048382157417869072278375865172485874889360*fR_s_y*fC_x_y^2 + 923501243837293769954733648311419095171632713246784212148541817922738996734997342405843958144151348103000908163004345319025965992811810924800*fR_s_y*fC_x_y*root1_yh*th + 8961501331919566545673702962604459148569209244088050966209966225827889015469658738171511022677542794963801649855223379935514427870338978983840*fR_s_y*fC_x_y*root1_yh + 108029180788854270964673667905077085311068092227295889251089205614933021197114776763538619971669055230073310687300638301351668820049495416080*fR_s_y*fC_x_y*weight_yh*th^2 + 2914930730227868668447688567751872863893838303458481370270135233422331075504325266889204424090313487276216412364546552598514297732273542200860*fR_s_y*fC_x_y*weight_yh*th + 40589023841989796445198835934258714468035572526140119730358109133296756596939966674723803502630159395025750099888759141674044145836279201251540*fR_s_y*fC_x_y*weight_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fC_x_c*weight_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fC_s_y*weight_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fC_s_yh + 2963525050664714151926569540998877341084403847856499483952334184732885950016713100925007439354213789386185708560486387620458874037554245395320*fR_s_y*root1_yh^2*weight_yh + 1388256847095979043798832420395256414227047611195546097104593251107471102226742566395692212691505192990431950246804669692667758089838899109000*fR_s_y*root1_yh^2*th + 10070464654693084443954795919369227029650325662640856204638041258141875880688700742133305775338882026213947246560991936745491618924168113586400*fR_s_y*root1_yh*weight_yh^2 + 2845330765348536931356033519614128091931609345961222185409348402382490048432887642844664670730436435816559229753740762043729808760408286750240*fR_s_y*root1_yh*weight_yh + 12259916469820387172313344871974537558442147928303550256368128253862908199986366037097041943611018909106619674044798939121642673459714963901360*fR_s_y*root1_yh + 102818444396568452794373322042980801545197180975576339821837686199122238704617465755856168147072425099301164803536302826939022653085774990000*fR_s_y*weight_yh^2*th^2 + 838080863925313230239485554104967231463406809999334966434641586336806040940669155889954879204028278323739821355420919847748521856382315349500*fR_s_y*weight_yh^2*th + 1330521614557762638267003888252009521454577331998768781132069499988802623987714412376773394040226201218761983436018705870648414144698472500520*fR_s_y*weight_yh + 308475348926410113687563979821790111901617390230480583267381162462573391404318935536378330592428702334313844443783131047035847619198320505530*fR_s_y*th^2 + 1662355679417301780002811652194485795466785218338865429198422041253880806091746621562582749565398658915672670699991459142061434038533789545050*fR_s_y*th + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_c*fC_x_y*weight_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_yh + 5176861398998887205998900891702806943636140700461843725100969062696348964004311684597783052233698505127718576257046125444805418407849160479460*fC_x_y^3*th + 32849487886239409635520611687452363950551436516125470176580898860870878680371953465763347763967092673613763232255171272713831778987381980102080*fC_x_y^3 + 322418428987356981070959531740975805898666778518394374736429492014944857110360205974892371060357717050748828395261779654467813677244871485200*fC_x_y^2*root1_yh*weight_yh + 187721841396545471053562402408978332834319604307063945277808724637010375774208470800546929469300499411280262964784899016619334041545341426000*fC_x_y^2*root1_yh*th + 77110189353787253836053066913721140064133503600047732012520358074552489502760302222085072111049658802581945256796703995733551907696822847862400*fC_x_y^2*root1_yh + 2125586404923832224440513308148230183308658730576845466269322508669002324582261952911667904866393150721156446681283348837888869626423561345940*fC_x_y^2*weight_yh*th + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_y*fC_x_c*weight_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_y*fC_s_y*weight_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_y*fC_s_yh + 3386703536238767417942154574675931391084617766388596639362980644323698949872131370379832577762955943205277093818604103389422347722498921212050*fC_x_y*root1_yh^2*th + 8109162229356819562164227727549529384116674521072003439335516715667222675361954185204428548191967127661352262742459733148214237747451431443400*fC_x_y*root1_yh^2 + 1086838835778211447576560608832741428401540213294543099880401028563205956300878553630596382408699445335385300507356575554385979125180159634200*fC_x_y*root1_yh*weight_yh*th + 14263606386659483195946867530280606589486172934103592975609323661187290322439644222627919632392954828032639858511606904410298993646897018268400*fC_x_y*root1_yh*weight_yh + 1268056207353870135244958012572701740987523491085094792193594584859622435626174852726106486395464706785316558349622783604227193939669359200*fC_x_y*root1_yh*th^2 + 10479581349581285309160359066531809326641516315965718626167868857265078505391417388816221130029716382060183440315659384433037003533643367204800*fC_x_y*weight_yh^2 + 5210736392285818170300345862096283765870911251719549429251519415810782492497311007682451824596630130772145883764335474412646166963720426080*fC_x_y*weight_yh*th^2 + 1036645881536253243443129101974945014740411743899189258390516846105004608121398286419802782833657515283407252855412180351789986908637351247200*fC_x_y*weight_yh + 49637145135990005732840697477888631410971590629219379329438773381235135539177304372638833494690603931023922703903594034921920271659914208080*fC_x_y*th^2 + 7755282616011901260850205531717307751270472972682038597497344712362275639653027887545992377897806649989557480458365528109562161144525493821000*fC_x_y*th + 8947090756572105686138118750637833698793929525761120237635294841666391756464761908675940096046014037159861976535451578316922429763874636348800*fC_x_y + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_yh + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_s_y + 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_s_c*weight_yh + 9461858171852156355826881224397827042443380425852092348334125467624956291772284335833810619636717314856815832672835377838531578028771615970000*root1_yh^2*weight_yh + 19476482758550290994203485244566323695881445534529835183725099601762496121682042085903494507438068610536551190899671525592926054483944327902200*root1_yh^2 + 2595710431880269188489349618376768032140622766495866613705779223919014287263624600618448484116154501317092656034653644668497754021710540169300*root1_yh*weight_yh^2*th + 7599987787085568584534388654298051294146904090604301408366948894565145098063611226358630937157314258150391184192558594652207164619855459620400*root1_yh*th + 45650023464739324868818488452617262675550845679063412518969405054946407682542294698139833510236729444271396100586420209752178981828096931200*weight_yh^3 + 102818444396568452794373322042980801545197180975576339821837686199122238704617465755856168147072425099301164803536302826939022653085774990000*weight_yh^2*th^2 + 4963365233910924764412822343311479628388648649176305728199213023872199799333982414873779986912644265801260410972901987004570349993458602687800*weight_yh^2 + 2505751961425795405327995202806765332603382727389841543873478094072830096061995859339688035395965787689215896457321007198988211666554178748500*weight_yh*th + 13482677318719377067528664859833642762929096015099499172956964967490872116236128969363661414099682929340325662586013147097015412334750215498200 - 2824131308074946805281235690457354524656541326141504661457675015661652963016587766754631969544369036096053486183570690218291060950041548931000*fR_x_y^4*weight_yh - 8289850436564623511983594051218487787487451215342132383248270014539539041032738449092765530328807829143991208459352323508841471124994971380500*fR_x_y^3*fR_s_y - 135825522403077950139190414230359127444792292593763376078228150012016057131628827041370767775538866787304120008708034437000028289727549930000*fR_x_y^3*root1_yh*weight_yh - 3665918622462236076047514626772008210928767188545540503748606561839006290192470160081272901800005784928986449622461395383613874056574655042900*fR_x_y^3*th - 5465719128489676706702358360761133262830909889200627721790594998877886078016150682338133560784438793047937722275781633290550410174953422449500*fR_x_y^2*fR_s_y^2*weight_yh - 18312756651105753351520146977626967805458367508025706123463918435232826485230122625507406342818366620508881645615442070040646239927998496588600*fR_x_y^2*fR_s_y*fC_x_y*weight_yh - 8916022457651615633222727421046579364229763560754133553898065245310751066997017546111207039819787861206804082844030280399005594775777745752700*fR_x_y^2*fR_s_y*fC_x_y - 135825522403077950139190414230359127444792292593763376078228150012016057131628827041370767775538866787304120008708034437000028289727549930000*fR_x_y^2*fR_s_y*root1_yh - 941377102691648935093745230152451508218847108713834887152558338553884321005529255584877323181456345365351162061190230072763686983347182977000*fR_x_y^2*fR_s_y*weight_yh*th - 48269128322780824101719720157053669982348803046613232818542772060501258968433840149215554450406340554902874770464510403439427641989929177721260*fR_x_y^2*fR_s_y*weight_yh - 101972545220139890829063950322886816368755574194124054210496947440401979653826004525357631149247865812573509536948584930039266812157970829351280*fR_x_y^2*fC_x_y^2 - 1278214350682407378196803214552072489253119303467935172700093241693497001489590895387304139926571272492895519428360378534870765230029420080000*fR_x_y^2*fC_x_y*root1_yh - 8244394784009735680085130406309813547102253752343619280252504030596550637396387906255296260849117123098890633559888376193231972296703807854800*fR_x_y^2*fC_x_y*weight_yh^2 - 3179104374849549121763574475165828040170511324155220445318187144486964896376435832332218086022941353491582052369988119761747399807288310946960*fR_x_y^2*fC_x_y*weight_yh*th - 14323234103876366275479766557145456453532849466232299955149799097669452737589335837587484103554950726132616394051694564007470166095920118111400*fR_x_y^2*fC_x_y*weight_yh - 57733205680938910885076768657398606487493849819645260611114496026652307229100715105721204447779524912900100456257024008659760181005726645200*fR_x_y^2*root1_yh*weight_yh^2 - 215602795442070855312973781446399381843745884140847936937533908410121020531989642668648592130754925780384964374269244173321591370565374380000*fR_x_y^2*root1_yh - 15944596501370728399010862966393561236831160699425060998493964483238336539833879386829046312202885428932776540402898314415019858302977802243400*fR_x_y^2*weight_yh - 108029180788854270964673667905077085311068092227295889251089205614933021197114776763538619971669055230073310687300638301351668820049495416080*fR_x_y^2*th^2 - 5613502165867548346754422531587262146205297323773755338544655310660446890080573969571813574724273718076092986542171431575669863130879580563900*fR_x_y^2*th - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fR_x_yh - 11278753383527985522030996188273181672379293908988117356512964085994942803082231783855012716390863951640484697908690302372785265324284256402900*fR_x_y*fR_s_y^2*fC_x_y - 1531492273007149473260344442384504141445964275109206829282491011870036833689833309597435974229255236802450223571335447695487064625424629799600*fR_x_y*fR_s_y^2*root1_yh*weight_yh - 14407804915025293770601926844837959314542672083382030358871545858562348931421383839079979979853565223141553101234861514303692194935325544113280*fR_x_y*fR_s_y^2*weight_yh^2 - 69007913377308477782149427834083401414273234429036479061768967154805190569924215024559966279741188621496257331555754657184772390294506177443080*fR_x_y*fR_s_y^2 - 3403457418406271280482422543671779173739068999964739608778124414905196008028055284069403764559351257392494904696697591602097508140643242611660*fR_x_y*fR_s_y*fC_x_y^2*weight_yh - 135825522403077950139190414230359127444792292593763376078228150012016057131628827041370767775538866787304120008708034437000028289727549930000*fR_x_y*fR_s_y*fC_x_y*root1_yh*weight_yh - 5362702103237258564095345676553127032745684760848614069609199745578816651887867190869125818227025075171155383377719579766101518338825026355080*fR_x_y*fR_s_y*fC_x_y*weight_yh^2 - 7394074263380751976253068810177662824598999756551499143646036747357953622693023339936252374851845721441772761217661912978575970607733605924420*fR_x_y*fR_s_y*fC_x_y*th - 68565470472904870822681611994229596747042449070969772214775761337015158957356463349091180160208697624078436288260735081151861366408292998576960*fR_x_y*fR_s_y*fC_x_y - 10070464654693084443954795919369227029650325662640856204638041258141875880688700742133305775338882026213947246560991936745491618924168113586400*fR_x_y*fR_s_y*root1_yh*weight_yh^2 - 650687314243549716341122286220591666037784558840870208763076767135333060715536595345680248243915747723905874380231901607263467816671185954600*fR_x_y*fR_s_y*root1_yh*th - 1234021598685997525942791157229595616458731825428774107951738699718280312612493634881332294534975546396608440014348353365113624315214549516480*fR_x_y*fR_s_y*weight_yh^2 - 294506453468679286520492771656191796307040110180744685764891606109356402478023658159150350208459472573925884879700462442100311555377922746910*fR_x_y*fR_s_y*weight_yh*th^2 - 1681109397469047234915208703236103245351472131751565292408082999032864211048915677818930406325444386084602434722110918675246025895244242320860*fR_x_y*fR_s_y*weight_yh*th - 28601108121483667965046437359598838862685521349608358010668710912567421085809674650442446927462583243954027363485710943145651579523466960474260*fR_x_y*fR_s_y*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fR_s_c*weight_yh - 6713181816473700560009487735040129595854992646324156674496886417799241726112719730242022288524455024378692670926393669066951138471823383909880*fR_x_y*fC_x_y^3*weight_yh - 135825522403077950139190414230359127444792292593763376078228150012016057131628827041370767775538866787304120008708034437000028289727549930000*fR_x_y*fC_x_y^2*root1_yh*weight_yh - 14019641420460010488045316410177622098201048589469227953950544687231704218201093529276839006267402795184423602136553646273224710872272976001820*fR_x_y*fC_x_y^2*th - 59901926297544522586497471769986742519059227660359602069821182846464939376097859435931606316098209150502447567554072703858541825599268125070280*fR_x_y*fC_x_y^2 - 9461858171852156355826881224397827042443380425852092348334125467624956291772284335833810619636717314856815832672835377838531578028771615970000*fR_x_y*fC_x_y*root1_yh^2 - 13260647753777589103244427362679054335055174124839578547251692940863164769917099526394865568303005187243918767020970729760311064726185230930400*fR_x_y*fC_x_y*root1_yh*weight_yh - 271021631761254941705722762468496097741413192789699843820516694439820819344569727308129615755716665868074243575829315386009226172158538526000*fR_x_y*fC_x_y*root1_yh*th - 108029180788854270964673667905077085311068092227295889251089205614933021197114776763538619971669055230073310687300638301351668820049495416080*fR_x_y*fC_x_y*weight_yh*th^2 - 6551428918712994453594460011654992303759432611615711083855292056260814614445398214662865994469430871137809534276536613057713206080352895774800*fR_x_y*fC_x_y*weight_yh*th - 30374317385697724751426831331215596471171551294704646343964739301599385071546853676847439851650387121757626369942218635642783830293106303691800*fR_x_y*fC_x_y - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fC_x_c*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fC_s_y*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_y*fC_s_yh - 9461858171852156355826881224397827042443380425852092348334125467624956291772284335833810619636717314856815832672835377838531578028771615970000*fR_x_y*root1_yh^2*weight_yh - 357735409994541362913362308197951895027503212753602153812579306519595558104736277174583017148305927000423907055369621127131845545136697268400*fR_x_y*root1_yh*weight_yh^2 - 53643227749931408178544293259869734574395940914047039751545068985081658645545705480916949095605758261223415667879895515379375052940242380800*fR_x_y*root1_yh*weight_yh*th - 1268056207353870135244958012572701740987523491085094792193594584859622435626174852726106486395464706785316558349622783604227193939669359200*fR_x_y*root1_yh*th^2 - 14539413489546057988806283565498965235467073018194037948681778751050563508908831473339770554208710704080742525582529112311618590060075446033600*fR_x_y*root1_yh - 45650023464739324868818488452617262675550845679063412518969405054946407682542294698139833510236729444271396100586420209752178981828096931200*fR_x_y*weight_yh^3 - 102818444396568452794373322042980801545197180975576339821837686199122238704617465755856168147072425099301164803536302826939022653085774990000*fR_x_y*weight_yh^2*th^2 - 568391235163988206588423150861462189149329253127148278768670256830380515377974137319575777910029092545657323214166315980267867843305813826200*fR_x_y*weight_yh^2*th - 8112874433747133739684155782162419351552115051401501650689424476480916072319999515671507298264965783679578509350434097681626909324954300026800*fR_x_y*weight_yh - 49637145135990005732840697477888631410971590629219379329438773381235135539177304372638833494690603931023922703903594034921920271659914208080*fR_x_y*th^2 - 2382995556493223897620852577299316990370221843181076853104610374942734622953939393536481284646863457007671703321819373219031795879349235244600*fR_x_y*th - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_c*fR_s_y*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_c*fC_x_y*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_x_yh - 16190422817342373051364895898599707961213663787020489682869846107448439376641552164399412087624758511040611014448157698765171612114659359233336*fR_s_y^3*fC_x_y*weight_yh - 1531492273007149473260344442384504141445964275109206829282491011870036833689833309597435974229255236802450223571335447695487064625424629799600*fR_s_y^3*root1_yh - 18054901236227949716051182809560577315518219728486827406445682556076385530655494910143171503013849273290084167819714971995728408772820921148264*fR_s_y^3*weight_yh - 1920471263329517201721492664735674634854947520982193845973621487724169301358605218623172880544550122508757287812359214389397326496719121023750*fR_s_y^3*th - 900147561435391744680849907528081186306608626536667039774517330682185001046638628725143132918029865786145695293484999984716283322492549956480*fR_s_y^2*fC_x_y^2 - 9603307890158761864119973938906386949800605799169190776073783164314580699772739217993179734852847068059771673821173093984795824888055993984400*fR_s_y^2*fC_x_y*root1_yh - 2237727272157900186669829245013376531951664215441385558165628805933080575370906576747340762841485008126230890308797889688983712823941127969960*fR_s_y^2*fC_x_y*weight_yh*th - 66677902714802941340237338132246009865752113670550478672840563615169427504813725004451470321345098080953094108346878203427485333989199626185580*fR_s_y^2*fC_x_y*weight_yh - 1418664202755552822095600271342625679374791276895067334322930506607256619701799080943880933327904874034181775795394538247341371757753381615940*fR_s_y^2*fC_x_y*th - 2793282897307244309135594826105025027429587822825958250180245064513610718251818985610322698683119720123299288985924079427055514275843612541168*fR_s_y^2*root1_yh*weight_yh - 4202677417614507012551038724537705642765219969252153676335921824083467069520325369519547281232265861358093587732243937423585431207519424703400*fR_s_y^2*root1_yh - 728856649920201002798122836543532913393656233310441539303822254462273713706937697568205152201245419843839317604738137623262895581461871576350*fR_s_y^2*weight_yh*th - 186477272679825015555819103751114710995972017953448796513802400494423381280908881395611730236790417343852574192399824140748642735328427330830*fR_s_y^2*th^2 - 34527993153816895681915611688467208341582280302710506057380252882887002117634958335288942394514068853999471244409622256311450743248112996780300*fR_s_y^2 - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fR_s_yh - 36097955655653316971927655303106459606258109957945207007930703094326659638271346138026150707981944532156118355431951575332299753019372907402460*fR_s_y*fC_x_y^3 - 7815213592422334426185965500024241047931826362579220143188062509659736292968437307361733347865488514123630004641194132515353616883270186475200*fR_s_y*fC_x_y^2*root1_yh - 2237727272157900186669829245013376531951664215441385558165628805933080575370906576747340762841485008126230890308797889688983712823941127969960*fR_s_y*fC_x_y^2*weight_yh*th - 60169804773516521491958067468297924082071831043402142542720532379501238186234101888237120192838072851452797563446938579570115492688603539018400*fR_s_y*fC_x_y^2*weight_yh - 2963525050664714151926569540998877341084403847856499483952334184732885950016713100925007439354213789386185708560486387620458874037554245395320*fR_s_y*fC_x_y*root1_yh^2*weight_yh - 13695557114487034373659419503744199629640167486490053681302784828556767276704197695823299112943848526498997694401169648691554223040512543912680*fR_s_y*fC_x_y*root1_yh^2 - 2580645542042118861170150756530550892520436417262473071284033406394197498551628151975493504117858243678710501814736006397921755264169141910240*fR_s_y*fC_x_y*root1_yh*weight_yh - 1233821332758821433532479864515769618542366171706916077862052234389466864455409589070274017764869101191613977642435633923268271837029299880000*fR_s_y*fC_x_y*weight_yh^2*th - 2013232188881882638126268997867326309265504340996367473986389098053194938803399984965891965757378386010077058106309394827224243781193582878120*fR_s_y*fC_x_y*weight_yh^2 - 294506453468679286520492771656191796307040110180744685764891606109356402478023658159150350208459472573925884879700462442100311555377922746910*fR_s_y*fC_x_y*th^2 - 4697267894250137440387272465809159890498206770476995564179396325730823754392326382294845340792070190464376451851356040588438692194797148796660*fR_s_y*fC_x_y*th - 28999261428205269069961877875757871877765419486647465873875756829554242333354598158698697462365336675806222893153091301920751191589354083302360*fR_s_y*fC_x_y - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fC_x_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fC_s_y - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_y*fC_s_c*weight_yh - 7174460744199824227785118091727684133057935534094896506373609064132146567191676821930669469991659685565101755917757717521586636032683452820320*fR_s_y*root1_yh^2 - 1803472228821702292933742289312592563048543106339015045658026989634421546139552209063548097135083250854898396857517955024477960092699342290800*fR_s_y*root1_yh*th - 8841252504267363473736179200181376594685581205883535562221307792215373879518441062592056508250108555118761193573875830274333469624906167363200*fR_s_y*weight_yh^2 - 102818444396568452794373322042980801545197180975576339821837686199122238704617465755856168147072425099301164803536302826939022653085774990000*fR_s_y*weight_yh*th^2 - 1800105190279032927462537667221357312000421871207404769308554638559007102545575670786973276616834973143752397120071818284603238483480484932150*fR_s_y*weight_yh*th - 9226495689613813003290158206325337456304772781114907990134889470106822821714954911140730135530971429220335400043047664988911262031382838859320*fR_s_y - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_c*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fR_s_yh*fC_x_y - 39407680053720746251454720494474810028374033604304624073649465097220705356356010584198769231947048299142316121661647652797153383350553048700680*fC_x_y^4 - 2259627918258283482735246894284881049490246908173544981364845999679864073672499812820133522570105534372122667655830101427624011581760052132000*fC_x_y^3*root1_yh - 830320529655541677157114952979518871212051325029254671215952568622689042923880776925740592456606380501709037196454969926181303017517138398120*fC_x_y^3*weight_yh - 31178584263013052659478973671713349650572032770811067324021642264259431106693292108724180313518754003606509293150413862834536594641215438574600*fC_x_y^2*root1_yh^2 - 6497275749519316445819938936453597598763361906431973083477602636394614104122848000866026987346469038105890563821289260533312932285972169184800*fC_x_y^2*weight_yh^2 - 24045410402249346854787744343840292490321581354880600773555622223742163792357445379025620693280413687294515451082740190863651374323317335680*fC_x_y^2*weight_yh - 108029180788854270964673667905077085311068092227295889251089205614933021197114776763538619971669055230073310687300638301351668820049495416080*fC_x_y^2*th^2 - 6705760821644392614122755918787275845941532511507128152050378170626976790773067734130768397636076823082751795640034415611541390694901776421460*fC_x_y^2*th - 25415667712807532283756203338184377545478664385246035305773287649472812088821247795157507412464578824748404788677064242845273781384157747448000*fC_x_y^2 - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_y*fC_x_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_y*fC_s_y - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_y*fC_s_c*weight_yh - 9461858171852156355826881224397827042443380425852092348334125467624956291772284335833810619636717314856815832672835377838531578028771615970000*fC_x_y*root1_yh^2*weight_yh - 18483742523158807075920274302354038690085340407988971314148438675680977132559849341846925259508897302803288139487926794846266311812166971584800*fC_x_y*root1_yh*weight_yh^2 - 8638565152304570525136059387712781337326481697865039398843438638128587569155042613044396422783526017722707463146026115296601506696169510098900*fC_x_y*root1_yh*th - 30605848030167927707783489064964975931740120682053069594402493926660636834236271674087507200625021896895498550283103088099114476701073571359000*fC_x_y*root1_yh - 680646772083079668566996209805179850284887200472788936599705112577401818304949549983411517691585585127380453128464791346251130320999518364200*fC_x_y*weight_yh^2*th - 2379716365128449161885940277554225984664957834504902011053654675778595780385519814575629860781713337864269959612306301106375798923308618072540*fC_x_y*weight_yh*th - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_x_c*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_s_y*weight_yh - 71751419575943707109760868934169903558300968011897732480377185226849687571043276145649192673570575649000315438878408285404461003888283855000*fC_s_yh - 3386703536238767417942154574675931391084617766388596639362980644323698949872131370379832577762955943205277093818604103389422347722498921212050*root1_yh^2*th - 45650023464739324868818488452617262675550845679063412518969405054946407682542294698139833510236729444271396100586420209752178981828096931200*root1_yh*weight_yh^3 - 6044193937185093580827849058591934822858803922033152215858814379200729099327131277492746136893576894286122186547245420222138323028131903658600*root1_yh*weight_yh^2 - 1268056207353870135244958012572701740987523491085094792193594584859622435626174852726106486395464706785316558349622783604227193939669359200*root1_yh*weight_yh*th^2 - 2587717227595077105179623813569515560241777671260882986473203559988879036300621189835671368530785472500140636467360169362870557950598394719700*root1_yh*weight_yh*th - 5623905101106117677594768161920654419815962698817648112836869965411037888236078676087459772862752459027336829385020756894466272577311873951800*root1_yh*weight_yh - 1268056207353870135244958012572701740987523491085094792193594584859622435626174852726106486395464706785316558349622783604227193939669359200*root1_yh*th^2 - 31801663350390355335353345483396321742410704366069668229321433649086723604480441647738595102734967488959285629077242082991722327496740170655400*root1_yh - 2027265945098838282142753312488271257447337693350332924593802363272017127227591139817412702036138754651132949655765811525287182610020352722100*weight_yh^2*th - 82390772075902692626200823695561207709787313486787361899771119710441520140665240787029455603322527537766092830513898530205392888302982981630*weight_yh*th^2 - 2133506057015607706902667614123054851296302194778071400539727132022605185413633787981871944885746752458431439662337092166956081328027266654800*weight_yh - 113541996434541386590730422345394304489531412175402104212312314141589953272808562428765857539358255943018965703636775552703238273338158150150*th^2 - 4053159455832543673961668070254351259763186125974042322218222138161371370422307422869592569574860300598249572684905879538262090976838784514250*th) th_root)))))))). expand. } } } } } } } } } } }
                        { intros H87.
                          assert (h87 : 0 < weight_yh - 1) by (apply (from_lt 1 H87); same).
                          apply (leaf_rule (whole 1 *! h87) (
                            weak (whole 1) *? h37)). expand. } }
                      { intros H86.
                        assert (h86 : 0 < -weight_yh) by (apply (from_lt 1 H86); same).
                        apply (leaf_rule (whole 1 *! h86) (
                          weak (whole 1) *? h36)). expand. } } } } } } } } } }
    { intros H77.
      assert (h77 : 0 < fC_x_y*weight_yh - fC_x_y) by (apply (from_lt 1 H77); same).
      apply (leaf_rule (whole 1 *! h77) (
        weak (whole 1) *? h16 +?
        multiple (-1) h68 +?
        multiple (-weight_yh) h56)). expand. } }
  { intros H72 H73 H74 H75 H76.
    assert (h73 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H73); same).
    apply (leaf_rule (whole 1 *! h73) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h71)). expand. }
Qed.

(* column player moves, middle regret, 1 - 2*g2 == 0 *)
Theorem bound_case_11 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 >= 1 / 3 ->
  g2^3 - g2^2 - 2 * g2 + 1 >= 0 ->
  1 - 2 * g2 = 0 ->
  bestR_y + fR_x_yh = bestR_yh + fR_x_y (* R(x, yh) == (1 - (0))*R(x, y) + (0)*R(x, c) *) ->
  bestR_y + fR_s_yh = bestR_yh + fR_s_y (* R(s, yh) == (1 - (0))*R(s, y) + (0)*R(s, c) *) ->
  fC_x_yh = fC_x_y (* C(x, yh) == (1 - (0))*C(x, y) + (0)*C(x, c) *) ->
  fC_s_yh = fC_s_y (* C(s, yh) == (1 - (0))*C(s, y) + (0)*C(s, c) *) ->
  bestR_y >= bestR_yh (* bestR(yh) <= (1 - (0))*bestR(y) + (0)*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H49 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60 H61.
  assert (h54 : 0 <= fC_x_y^3 + 1 - fC_x_y^2 - 2*fC_x_y) by (apply (from_le 1 (Rge_le _ _ H54)); same).
  assert (h55 : 1 - 2*fC_x_y = 0) by (apply (from_eq 1 H55); same).
  apply (leaf_rule (whole 1) (
    weak (whole 8) *? h54 +?
    multiple (4*fC_x_y^2 - 2*fC_x_y - 9) h55)). expand.
Qed.

(* column player moves, middle regret, g2 == 0 *)
Theorem bound_case_12 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 >= 1 / 3 ->
  g2^3 - g2^2 - 2 * g2 + 1 >= 0 ->
  4*fC_x_y^2 + 1 > 4*fC_x_y (* 1 - 2*g2 != 0 *) ->
  g2 = 0 ->
  bestR_y + fR_x_yh = bestR_yh + fR_x_y (* R(x, yh) == (1 - (0))*R(x, y) + (0)*R(x, c) *) ->
  bestR_y + fR_s_yh = bestR_yh + fR_s_y (* R(s, yh) == (1 - (0))*R(s, y) + (0)*R(s, c) *) ->
  fC_x_yh = fC_x_y (* C(x, yh) == (1 - (0))*C(x, y) + (0)*C(x, c) *) ->
  fC_s_yh = fC_s_y (* C(s, yh) == (1 - (0))*C(s, y) + (0)*C(s, c) *) ->
  bestR_y >= bestR_yh (* bestR(yh) <= (1 - (0))*bestR(y) + (0)*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H49 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60 H61 H62.
  assert (h53 : 0 <= 3*fC_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H53)); same).
  assert (h56 : fC_x_y = 0) by (apply (from_eq 1 H56); same).
  apply (leaf_rule (whole 1) (
    weak (whole 1) *? h53 +?
    multiple (-3) h56)). expand.
Qed.

(* column player moves, middle regret, 1 + 1/(1 - 2*g2) - 1/g2 < 0 *)
Theorem bound_case_13 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 >= 1 / 3 ->
  g2^3 - g2^2 - 2 * g2 + 1 >= 0 ->
  4*fC_x_y^2 + 1 > 4*fC_x_y (* 1 - 2*g2 != 0 *) ->
  fC_x_y^2 > 0 (* g2 != 0 *) ->
  10*fC_x_y^3 + fC_x_y > 4*fC_x_y^4 + 6*fC_x_y^2 (* 1 + 1/(1 - 2*g2) - 1/g2 < 0 *) ->
  bestR_y + fR_x_yh = bestR_yh + fR_x_y (* R(x, yh) == (1 - (0))*R(x, y) + (0)*R(x, c) *) ->
  bestR_y + fR_s_yh = bestR_yh + fR_s_y (* R(s, yh) == (1 - (0))*R(s, y) + (0)*R(s, c) *) ->
  fC_x_yh = fC_x_y (* C(x, yh) == (1 - (0))*C(x, y) + (0)*C(x, c) *) ->
  fC_s_yh = fC_s_y (* C(s, yh) == (1 - (0))*C(s, y) + (0)*C(s, c) *) ->
  bestR_y >= bestR_yh (* bestR(yh) <= (1 - (0))*bestR(y) + (0)*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H49 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60 H61 H62 H63.
  assert (h31 : 0 <= 1 - bestC_x) by (apply (from_le 1 H31); same).
  assert (h40 : 0 <= bestC_x - fC_x_y) by (apply (from_le 1 (Rge_le _ _ H40)); same).
  assert (h53 : 0 <= 3*fC_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H53)); same).
  assert (h54 : 0 <= fC_x_y^3 + 1 - fC_x_y^2 - 2*fC_x_y) by (apply (from_le 1 (Rge_le _ _ H54)); same).
  assert (h57 : 0 < 10*fC_x_y^3 + fC_x_y - 4*fC_x_y^4 - 6*fC_x_y^2) by (apply (from_lt 1 (Rgt_lt _ _ H57)); same).
  apply (split_rule (1 - fC_x_y)).
  { intros H64.
    assert (h64 : 0 <= 1 - fC_x_y) by (apply (from_le 1 H64); same).
    apply (leaf_rule (whole 21 *! h57) (
      weak (whole 6) *? h53 *? h53 *? h64 *? h64 +?
      weak (whole 10) *? h53 *? h54 +?
      weak (whole 3) *? h53 *? h53 *? h64 +?
      weak (whole 1) *? h54)). expand. }
  { intros H64.
    assert (h64 : 0 < fC_x_y - 1) by (apply (from_lt 1 H64); same).
    apply (leaf_rule (whole 1 *! h64) (
      weak (whole 1) *? h40 +?
      weak (whole 1) *? h31)). expand. }
Qed.

(* column player moves, middle regret, d2 < 0 *)
Theorem bound_case_14 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s root1_yh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  0 <= root1_yh <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 >= 1 / 3 ->
  g2^3 - g2^2 - 2 * g2 + 1 >= 0 ->
  4*fC_x_y^2 + 1 > 4*fC_x_y (* 1 - 2*g2 != 0 *) ->
  fC_x_y^2 > 0 (* g2 != 0 *) ->
  4*fC_x_y^4 + 6*fC_x_y^2 >= 10*fC_x_y^3 + fC_x_y (* 1 + 1/(1 - 2*g2) - 1/g2 >= 0 *) ->
  2*fC_x_y^2 + 8*fC_x_y*root1_yh + root1_yh^2 + 1 = 4*fC_x_y^2*root1_yh + 3*fC_x_y*root1_yh^2 + 4*fC_x_y + 2*root1_yh (* root1[yh]/(1 - root1[yh]) == sqrt(1 + 1/(1 - 2*g2) - 1/g2) *) ->
  3*fC_x_y*root1_yh + 2*root1_yh^2 + 1 > 2*fC_x_y*root1_yh^2 + fC_x_y + 3*root1_yh (* d2 < 0 *) ->
  bestR_y + fR_x_yh = bestR_yh + fR_x_y (* R(x, yh) == (1 - (0))*R(x, y) + (0)*R(x, c) *) ->
  bestR_y + fR_s_yh = bestR_yh + fR_s_y (* R(s, yh) == (1 - (0))*R(s, y) + (0)*R(s, c) *) ->
  fC_x_yh = fC_x_y (* C(x, yh) == (1 - (0))*C(x, y) + (0)*C(x, c) *) ->
  fC_s_yh = fC_s_y (* C(s, yh) == (1 - (0))*C(s, y) + (0)*C(s, c) *) ->
  bestR_y >= bestR_yh (* bestR(yh) <= (1 - (0))*bestR(y) + (0)*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s root1_yh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8
    H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27]
    [H28 H29] [H30 H31] [H32 H33] [H34 H35] H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H46 H47 H49 H51
    H52 H53 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H66 H67.
  assert (h34 : 0 <= root1_yh) by (apply (from_le 1 H34); same).
  assert (h35 : 0 <= 1 - root1_yh) by (apply (from_le 1 H35); same).
  assert (h55 : 0 <= 3*fC_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H55)); same).
  assert (h60 : 2*fC_x_y^2 + 8*fC_x_y*root1_yh + root1_yh^2 + 1 - 4*fC_x_y^2*root1_yh - 3*fC_x_y*root1_yh^2 - 4*fC_x_y - 2*root1_yh = 0) by (apply (from_eq 1 H60); same).
  assert (h61 : 0 < 3*fC_x_y*root1_yh + 2*root1_yh^2 + 1 - 2*fC_x_y*root1_yh^2 - fC_x_y - 3*root1_yh) by (apply (from_lt 1 (Rgt_lt _ _ H61)); same).
  apply (leaf_rule (whole 1 *! h61) (
    weak (whole 4) *? h55 *? weak h61 +?
    weak (whole 3) *? h35 *? h35 *? h35 *? h55 +?
    weak (whole 3) *? h34 *? h34 *? h35 *? h55 +?
    multiple (6 - 6*root1_yh) h60)). expand.
Qed.

(* column player moves, middle regret, d2 > 1 *)
Theorem bound_case_15 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s root1_yh : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  0 <= root1_yh <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 >= 1 / 3 ->
  g2^3 - g2^2 - 2 * g2 + 1 >= 0 ->
  4*fC_x_y^2 + 1 > 4*fC_x_y (* 1 - 2*g2 != 0 *) ->
  fC_x_y^2 > 0 (* g2 != 0 *) ->
  4*fC_x_y^4 + 6*fC_x_y^2 >= 10*fC_x_y^3 + fC_x_y (* 1 + 1/(1 - 2*g2) - 1/g2 >= 0 *) ->
  2*fC_x_y^2 + 8*fC_x_y*root1_yh + root1_yh^2 + 1 = 4*fC_x_y^2*root1_yh + 3*fC_x_y*root1_yh^2 + 4*fC_x_y + 2*root1_yh (* root1[yh]/(1 - root1[yh]) == sqrt(1 + 1/(1 - 2*g2) - 1/g2) *) ->
  2*fC_x_y*root1_yh^2 + fC_x_y + 3*root1_yh >= 3*fC_x_y*root1_yh + 2*root1_yh^2 + 1 (* d2 >= 0 *) ->
  2*fC_x_y*root1_yh^2 + fC_x_y + 5*root1_yh > 3*fC_x_y*root1_yh + 3*root1_yh^2 + 2 (* d2 > 1 *) ->
  bestR_c + fR_x_yh = bestR_yh + fR_x_c (* R(x, yh) == (1 - (1))*R(x, y) + (1)*R(x, c) *) ->
  bestR_c + fR_s_yh = bestR_yh + fR_s_c (* R(s, yh) == (1 - (1))*R(s, y) + (1)*R(s, c) *) ->
  fC_x_yh = fC_x_c (* C(x, yh) == (1 - (1))*C(x, y) + (1)*C(x, c) *) ->
  fC_s_yh = fC_s_c (* C(s, yh) == (1 - (1))*C(s, y) + (1)*C(s, c) *) ->
  bestR_c >= bestR_yh (* bestR(yh) <= (1 - (1))*bestR(y) + (1)*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s root1_yh [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8
    H9] [H10 H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27]
    [H28 H29] [H30 H31] [H32 H33] [H34 H35] H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H46 H47 H49 H51
    H52 H53 H54 H55 H56 H57 H58 H59 H60 H61 H62 H63 H64 H65 H66 H67 H68.
  assert (h8 : 0 <= fR_s_c) by (apply (from_le 1 H8); same).
  assert (h27 : 0 <= 1 - bestR_c) by (apply (from_le 1 H27); same).
  assert (h33 : 0 <= 1 - bestC_s) by (apply (from_le 1 H33); same).
  assert (h34 : 0 <= root1_yh) by (apply (from_le 1 H34); same).
  assert (h35 : 0 <= 1 - root1_yh) by (apply (from_le 1 H35); same).
  assert (h36 : 0 <= bestR_y - fR_x_y) by (apply (from_le 1 (Rge_le _ _ H36)); same).
  assert (h46 : 0 <= bestC_s - fC_s_c) by (apply (from_le 1 (Rge_le _ _ H46)); same).
  assert (h51 : 0 <= fR_x_y + fC_x_c + bestR_c - fR_x_c - fC_x_y - bestR_y) by (apply (from_le 1 H51); same).
  assert (h54 : fC_x_c = 0) by (apply (from_eq 1 H54); same).
  assert (h55 : 0 <= 3*fC_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H55)); same).
  assert (h60 : 2*fC_x_y^2 + 8*fC_x_y*root1_yh + root1_yh^2 + 1 - 4*fC_x_y^2*root1_yh - 3*fC_x_y*root1_yh^2 - 4*fC_x_y - 2*root1_yh = 0) by (apply (from_eq 1 H60); same).
  assert (h62 : 0 < 2*fC_x_y*root1_yh^2 + fC_x_y + 5*root1_yh - 3*fC_x_y*root1_yh - 3*root1_yh^2 - 2) by (apply (from_lt 1 (Rgt_lt _ _ H62)); same).
  assert (h63 : fR_x_yh + bestR_c - fR_x_c - bestR_yh = 0) by (apply (from_eq 1 H63); same).
  assert (h64 : fR_s_yh + bestR_c - fR_s_c - bestR_yh = 0) by (apply (from_eq 1 H64); same).
  assert (h65 : fC_x_yh - fC_x_c = 0) by (apply (from_eq 1 H65); same).
  assert (h66 : fC_s_yh - fC_s_c = 0) by (apply (from_eq 1 H66); same).
  assert (h68 : fR_s_yh = 0) by (apply (from_eq 1 H68); same).
  apply (edge_rule B fR_x_yh fC_x_yh fR_s_yh fC_s_yh).
  { intro found. exact found. }
  { intros H69 H70.
    assert (h70 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H70); same).
    apply (leaf_rule (whole 1 *! h70) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h68)). expand. }
  { intros H69 H70.
    assert (h69 : 0 < 18*fC_x_yh + th - 9) by (apply (from_lt 18 H69); same).
    apply (leaf_rule (whole 1 *! h69) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h54 +?
      multiple (-18) h65)). expand. }
  { intros H69 H70 H71 H72 H73.
    assert (h69 : 0 < 18*fR_x_yh + th - 9) by (apply (from_lt 18 H69); same).
    assert (h73 : 0 < 18*fR_x_yh*fC_s_yh + fR_x_yh*th + 9*fR_s_yh + 9*fC_x_yh + fC_s_yh*th - 9*fR_x_yh - 18*fR_s_yh*fC_x_yh - fR_s_yh*th - fC_x_yh*th - 9*fC_s_yh) by (apply (from_lt 18 H73); same).
    apply (split_rule (1/18*fC_x_y*th + 1/2*fC_x_y - 1/9*th)).
    { intros H74.
      assert (h74 : 0 <= fC_x_y*th + 9*fC_x_y - 2*th) by (apply (from_le 18 H74); same).
      apply (split_rule (-1)).
      { intros H75.
        assert (h75 : 0 <= -1) by (apply (from_le 1 H75); same).
        apply (leaf_rule (whole 1) (
          weak (whole 1) *? h75)). expand. }
      { intros H75.
        assert (h75 : 0 < 1) by (apply (from_lt 1 H75); same).
        apply (split_rule (1/2 - fR_x_yh - 1/18*th)).
        { intros H76.
          assert (h76 : 0 <= 9 - 18*fR_x_yh - th) by (apply (from_le 18 H76); same).
          apply (leaf_rule (whole 1 *! h69) (
            weak (whole 1) *? h76)). expand. }
        { intros H76.
          assert (h76 : 0 < 18*fR_x_yh + th - 9) by (apply (from_lt 18 H76); same).
          apply (split_rule (-1/18*th - 1/2)).
          { intros H77.
            assert (h77 : 0 <= -th - 9) by (apply (from_le 18 H77); same).
            apply (leaf_rule (positive [9; 1]%Z computed) (
              weak (whole 1) *? h77)). expand. }
          { intros H77.
            assert (h77 : 0 < th + 9) by (apply (from_lt 18 H77); same).
            apply (split_rule (-1)).
            { intros H78.
              assert (h78 : 0 <= -1) by (apply (from_le 1 H78); same).
              apply (leaf_rule (whole 1) (
                weak (whole 1) *? h78)). expand. }
            { intros H78.
              assert (h78 : 0 < 1) by (apply (from_lt 1 H78); same).
              apply (split_rule (-1)).
              { intros H79.
                assert (h79 : 0 <= -1) by (apply (from_le 1 H79); same).
                apply (leaf_rule (whole 1) (
                  weak (whole 1) *? h79)). expand. }
              { intros H79.
                assert (h79 : 0 < 1) by (apply (from_lt 1 H79); same).
                apply (leaf_rule (whole 1 *! h73 *! h75) (
                  ((weak (whole 1) *? h74 +?
                  weak (whole 1) *? h46 *? weak h75 *? weak h76 +?
                  weak (whole 1) *? h33 *? weak h75 *? weak h76) +?
                  (weak (whole 1) *? h8 *? weak h77 +?
                  weak (whole 1) *? h36 *? weak h77 *? weak h78 +?
                  weak (whole 1) *? h51 *? weak h77 *? weak h78 *? weak h79)) +?
                  ((weak (whole 1) *? h27 *? weak h77 *? weak h78 *? weak h79 +?
                  multiple (18*fR_x_yh + 18*fR_s_c - 18*fR_x_c - 18) h54 +?
                  multiple (-18*fC_x_yh - th - 9) h63) +?
                  (multiple (18*fC_x_yh + th + 9) h64 +?
                  multiple (18*fR_x_yh + 18*fR_s_c + th - 18*fR_x_c - 9) h65 +?
                  multiple (9 - 18*fR_x_yh - th) h66 +?
                  multiple (-18) h68)))). expand. } } } } } }
    { intros H74.
      assert (h74 : 0 < 2*th - fC_x_y*th - 9*fC_x_y) by (apply (from_lt 18 H74); same).
      apply (leaf_rule (positive [-222635952; 172036872]%Z computed *! h62) (
        (weak (whole 5703600) *? h35 *? weak h74 *? weak h74 +?
        weak (positive [-13752; 9947]%Z computed) *? weak h74 *? square (97*root1_yh - 69) +?
        weak (positive [17110800; 1901200]%Z computed) *? h34 *? h55 *? weak h74 +?
        weak (positive [125432640; -37810115]%Z computed) *? h35 *? h35 *? weak h74) +?
        ((weak (positive [-130950; 65475]%Z computed) *? square (97*root1_yh - 69) +?
        weak (positive [2226168; 2658152]%Z computed) *? weak h74) +?
        (weak (positive [142932798; -40691403]%Z computed) *? h35 *? h35 +?
        multiple (-51332400*th - 248106600) h60 +?
        multiple (11407200*fC_x_y^2*root1_yh + 55781208*fC_x_y*root1_yh^2 + 35020104*fC_x_y + 141677424*root1_yh - 5703600*fC_x_y^2 - 93653112*fC_x_y*root1_yh - 111562416*root1_yh^2 - 47225808) th_root)))). expand. } }
  { intros H69 H70 H71 H72 H73.
    assert (h70 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H70); same).
    apply (leaf_rule (whole 1 *! h70) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h68)). expand. }
Qed.

(* column player moves, large regret *)
Theorem bound_case_16 :
  forall fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c fC_s_yh
    bestR_y bestR_c bestR_yh bestC_x bestC_s : R,
  let R_x_y := bestR_y - fR_x_y in
  let R_x_c := bestR_c - fR_x_c in
  let R_x_yh := bestR_yh - fR_x_yh in
  let R_s_y := bestR_y - fR_s_y in
  let R_s_c := bestR_c - fR_s_c in
  let R_s_yh := bestR_yh - fR_s_yh in
  let C_x_y := bestC_x - fC_x_y in
  let C_x_c := bestC_x - fC_x_c in
  let C_x_yh := bestC_x - fC_x_yh in
  let C_s_y := bestC_s - fC_s_y in
  let C_s_c := bestC_s - fC_s_c in
  let C_s_yh := bestC_s - fC_s_yh in
  let g1 := fR_x_y in
  let g2 := fC_x_y in
  0 <= fR_x_y <= 1 ->
  0 <= fR_x_c <= 1 ->
  0 <= fR_x_yh <= 1 ->
  0 <= fR_s_y <= 1 ->
  0 <= fR_s_c <= 1 ->
  0 <= fR_s_yh <= 1 ->
  0 <= fC_x_y <= 1 ->
  0 <= fC_x_c <= 1 ->
  0 <= fC_x_yh <= 1 ->
  0 <= fC_s_y <= 1 ->
  0 <= fC_s_c <= 1 ->
  0 <= fC_s_yh <= 1 ->
  0 <= bestR_y <= 1 ->
  0 <= bestR_c <= 1 ->
  0 <= bestR_yh <= 1 ->
  0 <= bestC_x <= 1 ->
  0 <= bestC_s <= 1 ->
  R_x_y >= 0 ->
  R_x_c >= 0 ->
  R_x_yh >= 0 ->
  R_s_y >= 0 ->
  R_s_c >= 0 ->
  R_s_yh >= 0 ->
  C_x_y >= 0 ->
  C_x_c >= 0 ->
  C_x_yh >= 0 ->
  C_s_y >= 0 ->
  C_s_c >= 0 ->
  C_s_yh >= 0 ->
  R_s_y - C_s_y <= R_x_y - C_x_y ->
  R_x_y - C_x_y <= R_x_c - C_x_c ->
  R_x_y - C_x_y <= R_x_yh - C_x_yh ->
  g1 <= g2 ->
  fC_x_c = 0 ->
  g2 >= 1 / 3 ->
  g2^3 - g2^2 - 2 * g2 + 1 <= 0 ->
  bestR_c + fR_x_yh = bestR_yh + fR_x_c (* R(x, yh) == (1 - (1))*R(x, y) + (1)*R(x, c) *) ->
  bestR_c + fR_s_yh = bestR_yh + fR_s_c (* R(s, yh) == (1 - (1))*R(s, y) + (1)*R(s, c) *) ->
  fC_x_yh = fC_x_c (* C(x, yh) == (1 - (1))*C(x, y) + (1)*C(x, c) *) ->
  fC_s_yh = fC_s_c (* C(s, yh) == (1 - (1))*C(s, y) + (1)*C(s, c) *) ->
  bestR_c >= bestR_yh (* bestR(yh) <= (1 - (1))*bestR(y) + (1)*bestR(c) *) ->
  fR_s_yh = 0 ->
  edge B fR_x_yh fC_x_yh fR_s_yh fC_s_yh.
Proof.
  cbv zeta. intros fR_x_y fR_x_c fR_x_yh fR_s_y fR_s_c fR_s_yh fC_x_y fC_x_c fC_x_yh fC_s_y fC_s_c
    fC_s_yh bestR_y bestR_c bestR_yh bestC_x bestC_s [H0 H1] [H2 H3] [H4 H5] [H6 H7] [H8 H9] [H10
    H11] [H12 H13] [H14 H15] [H16 H17] [H18 H19] [H20 H21] [H22 H23] [H24 H25] [H26 H27] [H28 H29]
    [H30 H31] [H32 H33] H34 H35 H36 H37 H38 H39 H40 H41 H42 H43 H44 H45 H47 H49 H50 H51 H52 H53 H54
    H55 H56 H57 H58 H59 H60.
  assert (h8 : 0 <= fR_s_c) by (apply (from_le 1 H8); same).
  assert (h27 : 0 <= 1 - bestR_c) by (apply (from_le 1 H27); same).
  assert (h33 : 0 <= 1 - bestC_s) by (apply (from_le 1 H33); same).
  assert (h34 : 0 <= bestR_y - fR_x_y) by (apply (from_le 1 (Rge_le _ _ H34)); same).
  assert (h44 : 0 <= bestC_s - fC_s_c) by (apply (from_le 1 (Rge_le _ _ H44)); same).
  assert (h49 : 0 <= fR_x_y + fC_x_c + bestR_c - fR_x_c - fC_x_y - bestR_y) by (apply (from_le 1 H49); same).
  assert (h52 : fC_x_c = 0) by (apply (from_eq 1 H52); same).
  assert (h53 : 0 <= 3*fC_x_y - 1) by (apply (from_le 3 (Rge_le _ _ H53)); same).
  assert (h54 : 0 <= fC_x_y^2 + 2*fC_x_y - fC_x_y^3 - 1) by (apply (from_le 1 H54); same).
  assert (h55 : fR_x_yh + bestR_c - fR_x_c - bestR_yh = 0) by (apply (from_eq 1 H55); same).
  assert (h56 : fR_s_yh + bestR_c - fR_s_c - bestR_yh = 0) by (apply (from_eq 1 H56); same).
  assert (h57 : fC_x_yh - fC_x_c = 0) by (apply (from_eq 1 H57); same).
  assert (h58 : fC_s_yh - fC_s_c = 0) by (apply (from_eq 1 H58); same).
  assert (h60 : fR_s_yh = 0) by (apply (from_eq 1 H60); same).
  apply (edge_rule B fR_x_yh fC_x_yh fR_s_yh fC_s_yh).
  { intro found. exact found. }
  { intros H61 H62.
    assert (h62 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H62); same).
    apply (leaf_rule (whole 1 *! h62) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h60)). expand. }
  { intros H61 H62.
    assert (h61 : 0 < 18*fC_x_yh + th - 9) by (apply (from_lt 18 H61); same).
    apply (leaf_rule (whole 1 *! h61) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h52 +?
      multiple (-18) h57)). expand. }
  { intros H61 H62 H63 H64 H65.
    assert (h61 : 0 < 18*fR_x_yh + th - 9) by (apply (from_lt 18 H61); same).
    assert (h65 : 0 < 18*fR_x_yh*fC_s_yh + fR_x_yh*th + 9*fR_s_yh + 9*fC_x_yh + fC_s_yh*th - 9*fR_x_yh - 18*fR_s_yh*fC_x_yh - fR_s_yh*th - fC_x_yh*th - 9*fC_s_yh) by (apply (from_lt 18 H65); same).
    apply (leaf_rule (whole 63 *! h65) (
      ((weak (whole 63) *? h44 *? weak h61 +?
      weak (whole 63) *? h33 *? weak h61 +?
      weak (positive [567; 63]%Z computed) *? h8) +?
      (weak (positive [567; 63]%Z computed) *? h34 +?
      weak (positive [567; 63]%Z computed) *? h49 +?
      weak (positive [567; 63]%Z computed) *? h27 +?
      weak (positive [243; 27]%Z computed) *? h54)) +?
      ((weak (positive [9; 1]%Z computed) *? h53 *? h53 *? h53 +?
      weak (positive [252; -98]%Z computed) +?
      multiple (1134*fR_x_yh + 1134*fR_s_c - 1134*fR_x_c - 1134) h52 +?
      multiple (-1134*fC_x_yh - 63*th - 567) h55) +?
      (multiple (1134*fC_x_yh + 63*th + 567) h56 +?
      multiple (1134*fR_x_yh + 1134*fR_s_c + 63*th - 1134*fR_x_c - 567) h57 +?
      multiple (567 - 1134*fR_x_yh - 63*th) h58 +?
      multiple (-1134) h60)))). expand. }
  { intros H61 H62 H63 H64 H65.
    assert (h62 : 0 < 18*fR_s_yh + th - 9) by (apply (from_lt 18 H62); same).
    apply (leaf_rule (whole 1 *! h62) (
      weak (positive [9; -1]%Z computed) +?
      multiple (-18) h60)). expand. }
Qed.
