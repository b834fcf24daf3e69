Ltac2 fresh (avoided : Fresh.Free.t) name := Model.away_from (Model.reveal avoided) name.
Ltac2 in_goal name := fresh (Fresh.Free.of_goal ()) name.
