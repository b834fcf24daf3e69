# The equations of the Ltac2 manual, with unknown tactics and a fixed exception for their variables, and
# some laws that failure levels deny to Ltac1. The claims were reasoned from the rules, by a model.
format: 1
language: ltac2
laws:
  - name: beta
    left: "(fun x => t (); x ()) u"
    right: "t (); u ()"
    holds: [all]
  - name: let-substitutes
    left: "let x := u in t (); x ()"
    right: "t (); u ()"
    holds: [all]
  - name: match-selects
    left: "match Some u with None => t () | Some x => x () end"
    right: "u ()"
    holds: [all]
  - name: let-is-eager
    left: "let x := u () in t (); x"
    right: "t (); u ()"
    holds: []
  - name: throw-escapes
    left: "Control.plus (fun () => Control.throw Not_found) (fun _ => t ())"
    right: "Control.throw Not_found"
    holds: [all]
  - name: zero-is-right-unit
    left: "Control.plus t Control.zero"
    right: "t ()"
    holds: [all]
  - name: zero-is-left-unit
    left: "Control.plus (fun () => Control.zero Not_found) (fun _ => t ())"
    right: "t ()"
    holds: [all]
  - name: plus-associates-in-ltac2
    left: "Control.plus (fun () => Control.plus t (fun _ => u ())) (fun _ => v ())"
    right: "Control.plus t (fun e => Control.plus u (fun _ => v ()))"
    holds: [all]
  - name: case-of-zero
    left: "match Control.case (fun () => Control.zero Not_found) with Val _ => t () | Err _ => u () end"
    right: "u ()"
    holds: [all]
  - name: case-of-plus
    left: "match Control.case (fun () => Control.plus (fun () => ()) (fun _ => t ())) with Val r => let (_, k) := r in k Not_found | Err _ => u () end"
    right: "t ()"
    holds: [all]
  - name: let-of-zero
    left: "let x := Control.zero Not_found in t ()"
    right: "Control.zero Not_found"
    holds: [all]
  - name: let-of-plus
    left: "let x := Control.plus t (fun _ => u ()) in v ()"
    right: "Control.plus (fun () => t (); v ()) (fun _ => u (); v ())"
    holds: [all]
  - name: plus-commutes-in-ltac2
    left: "Control.plus t (fun _ => u ())"
    right: "Control.plus u (fun _ => t ())"
    holds: []
  - name: once-twice-in-ltac2
    left: "Control.once (fun () => Control.once t)"
    right: "Control.once t"
    holds: [all]
  - name: try-twice-in-ltac2
    left: "try (try (t ()))"
    right: "try (t ())"
    holds: [all]
  - name: first-nests-in-ltac2
    left: "first [ t () | first [ u () | v () ] ]"
    right: "first [ t () | u () | v () ]"
    holds: [all]
