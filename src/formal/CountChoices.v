(* The choices from a range of numbers are its rising lists, each once. *)

From Coq Require Import Arith Lia List.
From Cyclotile Require Import Bundle Sublists CountSets.
Import ListNotations.

Fixpoint rising (low high : nat) (ends : list nat) : Prop :=
  match ends with
  | [] => True
  | x :: rest => low <= x < high /\ rising (S x) high rest
  end.

Lemma in_choices_rising size : forall low k ends,
  In ends (choices k (seq low size)) <-> length ends = k /\ rising low (low + size) ends.
Proof.
  induction size as [|size IH]; intros low [|k] ends; simpl.
  1-3: destruct ends; simpl; intuition (easy || lia).
  rewrite in_app_iff, in_map_iff, IH, Nat.add_succ_r. simpl. split.
  - intros [(rest & <- & [? ?]%IH)|]; [|destruct ends]; simpl in *; intuition lia.
  - destruct ends as [|x rest]; [easy|]. simpl. intros (? & ? & ?).
    destruct (Nat.eq_dec x low) as [->|]; [left; exists rest; rewrite IH|right]; intuition lia.
Qed.

Definition bundle_ends (n k : nat) (ends : list nat) : Prop :=
  length ends = 2 * k /\ rising 0 (2 * n) ends /\ is_bundle n (chords_of k ends) = true.

Lemma bundles_counts_ends n k : counts (bundle_ends n k) (bundles n k).
Proof.
  eapply counts_same; [apply counts_list| |reflexivity].
  - apply NoDup_filter, choices_NoDup, seq_NoDup.
  - intros ends. rewrite filter_In, in_choices_rising. apply and_assoc.
Qed.
