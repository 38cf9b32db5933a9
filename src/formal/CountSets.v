(* What it means that a set has so many members, and the count of a disjoint union. *)

From Coq Require Import Arith Lia List Permutation.
From Cyclotile Require Import Sublists.
Import ListNotations.

Definition counts {A} (P : A -> Prop) (count : nat) : Prop :=
  exists members, NoDup members /\ (forall x, In x members <-> P x) /\ length members = count.

Definition total {A} (f : A -> nat) (items : list A) : nat := list_sum (map f items).

Lemma total_cons {A} (f : A -> nat) a items : total f (a :: items) = f a + total f items.
Proof. reflexivity. Qed.

Lemma total_ext {A} (f g : A -> nat) items :
  (forall a, In a items -> f a = g a) -> total f items = total g items.
Proof. intros same. unfold total. f_equal. now apply map_ext_in. Qed.

Lemma total_constant {A} c (items : list A) : total (fun _ => c) items = length items * c.
Proof. induction items; [easy|]. rewrite total_cons. simpl. lia. Qed.

Lemma total_add {A} (f g : A -> nat) items :
  total (fun a => f a + g a) items = total f items + total g items.
Proof. induction items; [easy|]. rewrite !total_cons. lia. Qed.

Lemma total_last f h : total f (seq 0 (S h)) = total f (seq 0 h) + f h.
Proof. unfold total. rewrite seq_S, map_app, list_sum_app. simpl. lia. Qed.

Lemma total_first f h : total f (seq 0 (S h)) = f 0 + total (fun i => f (S i)) (seq 0 h).
Proof. unfold total. simpl. now rewrite <- seq_shift, map_map. Qed.

Section Counts.
Context {A : Type}.
Implicit Types P Q : A -> Prop.

Lemma counts_unique P c d : counts P c -> counts P d -> c = d.
Proof.
  intros (l & ? & in_l & <-) (m & ? & in_m & <-).
  apply Permutation_length, NoDup_Permutation; trivial. intros x. now rewrite in_l, in_m.
Qed.

Lemma counts_same P Q c d : counts P c -> (forall x, P x <-> Q x) -> c = d -> counts Q d.
Proof.
  intros (l & ? & in_l & ?) same <-. exists l. split; [|split]; trivial.
  intros x. now rewrite in_l.
Qed.

Lemma counts_list (l : list A) : NoDup l -> counts (fun x => In x l) (length l).
Proof. now exists l. Qed.

Lemma counts_none P : (forall x, ~ P x) -> counts P 0.
Proof. exists []. split; [constructor|firstorder]. Qed.

Lemma counts_one (a : A) : counts (fun x => x = a) 1.
Proof. exists [a]. split; [now repeat constructor|simpl; intuition]. Qed.

Lemma counts_or P Q c d :
  counts P c -> counts Q d -> (forall x, P x -> Q x -> False) ->
  counts (fun x => P x \/ Q x) (c + d).
Proof.
  intros (l & ? & in_l & <-) (m & ? & in_m & <-) apart. exists (l ++ m). split; [|split].
  - apply NoDup_append; trivial. intros x. rewrite in_l, in_m. exact (apart x).
  - intros x. now rewrite in_app_iff, in_l, in_m.
  - apply app_length.
Qed.

Lemma counts_rest P Q c d :
  counts (fun x => P x \/ Q x) c -> counts Q d -> (forall x, P x -> Q x -> False) ->
  (forall x y : A, {x = y} + {x <> y}) -> exists e, counts P e /\ c = e + d.
Proof.
  intros both some apart decide. pose proof both as (l & ? & in_l & _).
  pose proof some as (m & _ & in_m & _).
  assert (rest : counts P (length (filter (fun x => if in_dec decide x m then false else true) l))).
  { eapply counts_same; [now apply counts_list, NoDup_filter; eassumption| |reflexivity].
    intros x. rewrite filter_In, in_l. specialize (in_m x). specialize (apart x).
    destruct in_dec; intuition easy. }
  eexists. split; [exact rest|]. apply (counts_unique _ _ _ both). now apply counts_or.
Qed.

Lemma counts_union {I} (Q : I -> A -> Prop) f indices :
  NoDup indices -> (forall i, In i indices -> counts (Q i) (f i)) ->
  (forall i j x, In i indices -> In j indices -> Q i x -> Q j x -> i = j) ->
  counts (fun x => exists i, In i indices /\ Q i x) (total f indices).
Proof.
  induction 1 as [|i rest fresh _ IH]; simpl; intros each apart.
  - apply counts_none. now intros x (i & ? & _).
  - eapply counts_same; [apply counts_or; [apply (each i)|apply IH|]| |reflexivity]; eauto.
    + intros x ? (j & ? & ?). apply fresh. rewrite (apart i j x); auto.
    + intros x. split; [intros [|(j & ? & ?)]|intros (j & [<-|] & ?)]; eauto.
Qed.

Lemma counts_union_below (Q : nat -> A -> Prop) f h :
  (forall i, i < h -> counts (Q i) (f i)) ->
  (forall i j x, i < h -> j < h -> Q i x -> Q j x -> i = j) ->
  counts (fun x => exists i, i < h /\ Q i x) (total f (seq 0 h)).
Proof.
  intros each apart. assert (below : forall i, In i (seq 0 h) <-> i < h).
  { intros i. rewrite in_seq. lia. }
  eapply counts_same; [apply (counts_union Q f (seq 0 h) (seq_NoDup _ _))| |reflexivity].
  - intros i ?%below. auto.
  - intros i j x ?%below ?%below. eauto.
  - intros x. split; intros (i & ?%below & ?); eauto.
Qed.

Lemma counts_family (f : nat -> A) h :
  (forall i j, i < h -> j < h -> f i = f j -> i = j) ->
  counts (fun x => exists i, i < h /\ x = f i) h.
Proof.
  intros injective.
  eapply counts_same; [apply (counts_union_below (fun i x => x = f i) (fun _ => 1) h)|easy|].
  - intros. apply counts_one.
  - intros i j x ? ? ->. auto.
  - rewrite total_constant, seq_length. lia.
Qed.

End Counts.
