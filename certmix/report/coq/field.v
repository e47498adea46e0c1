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
