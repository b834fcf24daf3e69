Ltac2 fresh (Model.Names avoided : Fresh.Free.t) name := Model.away_from avoided name.
Ltac2 in_goal name := fresh (Fresh.Free.of_goal ()) name.
