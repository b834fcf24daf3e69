(* dialects: coq8.13 coq8.16 *)
(* Our own versions of the examples on control in the Ltac chapter of the Coq 8.13 manual. The
   expected results are those of coqtop 8.16.1; for the older versions they rest on
   docs/backtracking-ltac.md. *)
Parameters A B C D : Prop.

(* A definition is no variable: a message reaches its value only through `let`. *)
Ltac seven := 7.

Lemma definition_through_let : A.
let n := seven in idtac n.
Abort.
(* expect:
     prints 7
     goal |- A *)

Lemma definition_in_a_message : A.
idtac seven.
Abort.
(* expect: fails at level 0 *)

(* Precedence: `||` binds tighter than `repeat` and `try`, and they tighter than `;`. *)
Lemma precedence : A -> B /\ C.
try repeat intro || split; idtac "then"; idtac "last".
Abort.
(* expect:
     prints then
     prints last
     goal H : A |- B
     goal H : A |- C *)

(* `;` takes one tactic across all the goals before the next; `[> .. ]` takes one goal at a time. *)
Ltac show := match goal with |- ?g => idtac g end.

Lemma tactic_by_tactic : A /\ B.
split; (show; show).
Abort.
(* expect:
     prints A
     prints B
     prints A
     prints B
     goal |- A
     goal |- B *)

Lemma goal_by_goal : A /\ B.
split; [> show; show .. ].
Abort.
(* expect:
     prints A
     prints A
     prints B
     prints B
     goal |- A
     goal |- B *)

Lemma selector_gathers_its_goals : A /\ B /\ C /\ D.
repeat split.
2,4: idtac.
Abort.
(* expect:
     goal |- A
     goal |- B
     goal |- D
     goal |- C *)

Lemma every_goal_needs_a_match : (A -> B) /\ C.
split.
all: let n := numgoals in idtac n "goals"; match goal with |- _ -> _ => idtac "matched" end.
Abort.
(* expect:
     prints 2 goals
     prints matched
     fails at level 0 *)

Lemma multimatch_is_reentered : A.
multimatch A with A => idtac "exact" | _ => idtac "any" end; idtac "after"; fail.
Abort.
(* expect:
     prints exact
     prints after
     prints any
     prints after
     fails at level 0 *)

Lemma match_is_not_reentered : A.
match A with A => idtac "exact" | _ => idtac "any" end; idtac "after"; fail.
Abort.
(* expect:
     prints exact
     prints after
     fails at level 0 *)

Lemma plus_on_the_left : A.
(fail 3 + idtac) + idtac.
Abort.
(* expect: fails at level 1 *)

Lemma plus_on_the_right : A.
fail 3 + (idtac + idtac).
Abort.
(* expect: fails at level 2 *)

Lemma plus_stops_at_a_success : A.
idtac "left" + idtac "right".
Abort.
(* expect:
     prints left
     goal |- A *)

Lemma plus_goes_on_after_a_failure : A.
assert_fails ((idtac "left" + idtac "right"); fail).
Abort.
(* expect:
     prints left
     prints right
     goal |- A *)

Lemma first_commits : A.
assert_fails (first [ idtac "left" | idtac "right" ]; fail).
Abort.
(* expect:
     prints left
     goal |- A *)

Lemma first_is_reentered_within_its_choice : A.
assert_fails (first [ idtac "one" + idtac "two" + fail | idtac "other" ]; fail).
Abort.
(* expect:
     prints one
     prints two
     goal |- A *)

Lemma solve_passes_over_data : True.
solve [ () | 4 | split ].
Abort.
(* expect: solved *)

(* The argument of an assertion is evaluated first, and a match runs as it is evaluated. *)
Lemma assertion_on_a_match : A.
assert_fails match A with _ => fail end.
Abort.
(* expect: fails at level 0 *)

Lemma assertion_on_a_delayed_match : A.
assert_fails (idtac; match A with _ => fail end).
Abort.
(* expect: goal |- A *)

Lemma assertion_written_out : A.
tryif (once match A with _ => fail end) then gfail "it succeeds" else idtac.
Abort.
(* expect: goal |- A *)

(* `fail` needs a goal to fail on, `gfail` does not, and a sentence without `all:` needs one to run
   on. *)
Lemma fail_on_a_goal : A -> A.
fail.
Abort.
(* expect: fails at level 0 *)

Lemma fail_after_the_last_goal : A -> A.
trivial; fail.
Qed.
(* expect: solved *)

Lemma fail_in_a_sentence_too_many : A -> A.
trivial.
fail.
Abort.
(* expect: fails at level 0 *)

Lemma fail_on_all_of_no_goals : A -> A.
trivial.
all: fail.
Qed.
(* expect: solved *)

Lemma gfail_on_a_goal : A -> A.
gfail 1.
Abort.
(* expect: fails at level 1 *)

Lemma gfail_after_the_last_goal : A -> A.
trivial; gfail 1.
Abort.
(* expect: fails at level 1 *)

Lemma gfail_in_a_sentence_too_many : A -> A.
trivial.
gfail 1.
Abort.
(* expect: fails at level 0 *)

Lemma gfail_on_all_of_no_goals : A -> A.
trivial.
all: gfail 1.
Abort.
(* expect: fails at level 1 *)

Lemma gfail_with_a_term_needs_a_goal : A -> A.
trivial; let p := constr:(A) in gfail 1 p.
Abort.
(* expect: solved *)

Ltac count := let n := numgoals in idtac "counted" n.

Lemma counting_goals : (A /\ B) /\ C.
split; [ split | ].
all: count.
Abort.
(* expect:
     prints counted 3
     goal |- A
     goal |- B
     goal |- C *)

Lemma guard_holds : (A /\ B) /\ C.
split; [ split | ].
all: let n := numgoals in guard n >= 3.
Abort.
(* expect:
     goal |- A
     goal |- B
     goal |- C *)

Lemma guard_does_not_hold : (A /\ B) /\ C.
split; [ split | ].
all: let n := numgoals in guard n < 3.
Abort.
(* expect: fails at level 0 *)

(* The manual traces such a sentence with `Info`, which changes nothing in its result. *)
Ltac witness n := exists n; reflexivity.

Lemma second_witness_fits : exists n, 2 = n.
witness 1 || witness 2.
Abort.
(* expect: solved *)
