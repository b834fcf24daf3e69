Ltac2 map_default present absent option :=
  match option with
  | None => absent
  | Some value => present value
  end.

Ltac2 ret value := Some value.
Ltac2 bind option next := map_default next None option.
Ltac2 map f option := bind option (fun value => Some (f value)).
Ltac2 lift f option := map f option.
Ltac2 may f option := map_default f () option.
Ltac2 default absent option := map_default (fun value => value) absent option.

Ltac2 get option := match option with None => Control.throw No_value | Some value => value end.
Ltac2 get_bt option := match option with None => Control.zero No_value | Some value => value end.

Ltac2 equal same a b :=
  match (a, b) with (Some a, Some b) => same a b | (None, None) => true | _ => false end.
