//! A proof as the expression that builds its dictionary, in the notation of `dictum dump`.
//!
//! ```text
//! Eq ([a], [a]), given Ord a     let d1 = $Eq$List dOrd_a.Eq in $Eq$Tuple2 d1 d1
//! ```

use dictum_typed::{GivenId, GoalId, Proof};
use dictum_types::Printer;
use indexmap::IndexSet;
use rustc_hash::FxHashSet;

use crate::checker::Checker;
use crate::finish::given_name;

struct Writer<'w, 'a> {
    checker: &'w Checker<'a>,
    /// The parts that are used twice, or by themselves. Each is bound by a `let`.
    shared: IndexSet<GoalId>,
}

impl Checker<'_> {
    pub(super) fn dictionary(&self, root: GoalId) -> String {
        let uses = self.reachable(root).into_iter().flat_map(|id| self.premises(id));
        let mut seen = FxHashSet::default();
        let is_built = |&id: &GoalId| {
            !self.premises(id).is_empty() && !matches!(self.proof_of(id).1, Proof::Superclass(..))
        };
        let uses = [root].into_iter().chain(uses).map(|id| self.proof_of(id).0);
        let shared = uses.filter(|id| is_built(id) && !seen.insert(*id)).collect();
        let writer = Writer { checker: self, shared };
        let bind = |(number, &id)| format!("d{number} = {}", writer.definition(id).0);
        let bindings: Vec<_> = (1..).zip(&writer.shared).map(bind).collect();
        let body = writer.reference(root).0;
        if bindings.is_empty() { body } else { format!("let {} in {body}", bindings.join("; ")) }
    }
}

/// An expression, and whether it needs parentheses as an argument.
type Written = (String, bool);

impl Writer<'_, '_> {
    fn reference(&self, id: GoalId) -> Written {
        match self.shared.get_index_of(&self.checker.proof_of(id).0) {
            Some(index) => (format!("d{}", index + 1), false),
            None => self.definition(id),
        }
    }

    fn definition(&self, id: GoalId) -> Written {
        let (id, proof) = self.checker.proof_of(id);
        let all = |goals: &[GoalId]| {
            goals.iter().map(|&goal| self.reference(goal).0).collect::<Vec<_>>().join(", ")
        };
        let atom = match proof {
            Proof::Instance(instance, goals) => return self.call(instance.name.to_string(), goals),
            Proof::Call(function, goals) => return self.call(function.to_string(), goals),
            Proof::Apply(function, goals) => return self.call(self.argument(*function), goals),
            Proof::CallSite(function, _, below) => {
                return self.call(format!("pushCallStack \"{function}\""), &[*below]);
            }
            Proof::Abstract(givens, body) => {
                let names: Vec<_> = givens.iter().map(|&given| self.given(given)).collect();
                return (format!("\\{} -> {}", names.join(" "), self.reference(*body).0), true);
            }
            Proof::Given(given) => self.given(*given),
            Proof::Superclass(subclass, _) => {
                let class = self.checker.solver.goal(id).constraint.split_scheme().2.head();
                format!("{}.{}", self.argument(*subclass), Printer::default().print(class))
            }
            Proof::Tuple(goals) => format!("({})", all(goals)),
            Proof::List(goals) => format!("[{}]", all(goals)),
            Proof::Integer(value) => value.to_string(),
            Proof::Char(char) => format!("{char:?}"),
            Proof::String(text) => format!("{:?}", text.as_str()),
            Proof::Trivial | Proof::Same(_) => "()".into(),
        };
        (atom, false)
    }

    fn call(&self, function: String, goals: &[GoalId]) -> Written {
        let text = goals.iter().fold(function, |text, &goal| text + " " + &self.argument(goal));
        (text, !goals.is_empty())
    }

    fn argument(&self, id: GoalId) -> String {
        let (text, is_compound) = self.reference(id);
        if is_compound { format!("({text})") } else { text }
    }

    fn given(&self, id: GivenId) -> String {
        given_name(self.checker.solver.given(id))
    }
}
