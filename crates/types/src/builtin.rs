//! The classes that the compiler solves itself.

use dictum_known::{self as known, Known};
use dictum_source::{Name, Symbol};
use dictum_typed::{GoalId, Proof};

use crate::{Binding, Flags, Goal, Node, Reason, Solver, Substitution, Type, ValueSort};

impl Solver<'_> {
    /// Whether a program is barred from declaring instances of this class.
    pub fn is_builtin_class(class: Name) -> bool {
        static SOLVED: [&Known; 10] = [
            &known::EQUALITY,
            &known::HETEROGENEOUS_EQUALITY,
            &known::COERCIBLE,
            &known::TYPEABLE,
            &known::KNOWN_NAT,
            &known::KNOWN_SYMBOL,
            &known::KNOWN_CHAR,
            &known::HAS_CALL_STACK,
            &known::IMPLICIT_PARAMETER,
            &known::ALL_FIELDS,
        ];
        known::is_builtin(class) || SOLVED.iter().any(|&solved| class == *solved)
    }

    pub(crate) fn by_builtin_rule(
        &mut self,
        id: GoalId,
        class: Name,
        constraint: Type,
    ) -> Option<Proof> {
        if !Self::is_builtin_class(class) && class != known::HAS_FIELD {
            return None;
        }
        if let Some(parts) = constraint.as_constraint_tuple() {
            return Some(Proof::Tuple(parts.into_iter().map(|part| self.need(id, part)).collect()));
        }
        match constraint.arguments()[..] {
            [] => Some(self.call_stack(id)),
            [ty] if class == known::TYPEABLE => self.representation(id, ty),
            [ty] => match ty.node() {
                Node::Natural(value) => Some(Proof::Integer(value.clone().into())),
                Node::Symbol(text) => Some(Proof::String(text)),
                Node::Char(char) => Some(Proof::Char(char)),
                _ => None,
            },
            [left, right] if class == known::COERCIBLE => {
                self.coercible(id, left, right).then_some(Proof::Trivial)
            }
            [class_of_fields, row] if class == known::ALL_FIELDS => {
                let (fields, None) = row.row_fields() else { return None };
                let goals: Vec<_> = fields
                    .iter()
                    .map(|field| self.need(id, class_of_fields.apply(field.1)))
                    .collect();
                // The class is no name of the user's, so messages pass over it.
                let parent = self.goal(id).parent.or(Some(id));
                goals.iter().for_each(|&goal| self.goal_mut(goal).parent = parent);
                Some(Proof::List(goals))
            }
            [label, record, field] if let Node::Symbol(label) = label.node() => {
                self.selector(id, label, record, field)
            }
            _ => None,
        }
    }

    /// A goal that stands for a value which a proof is built from.
    fn ingredient(&mut self, id: GoalId, proof: Proof) -> GoalId {
        let Goal { scope, origin, .. } = *self.goal(id);
        self.proved(Type::error(), scope, origin, proof)
    }

    /// The stack that is given, or else the empty one, with this call on top.
    fn call_stack(&mut self, id: GoalId) -> Proof {
        let Goal { scope, origin, .. } = *self.goal(id);
        let given = self.facts(scope).find(|fact| fact.class == Some(known::HAS_CALL_STACK.name()));
        let empty = Proof::Call(known::EMPTY_CALL_STACK.name(), Vec::new());
        let below = given.map(|fact| fact.proof).unwrap_or_else(|| self.ingredient(id, empty));
        match origin.reason {
            Reason::Use(function) if function.as_str() != "callStack" => {
                Proof::CallSite(function, origin.span, below)
            }
            _ => Proof::Same(below),
        }
    }

    fn representation(&mut self, id: GoalId, ty: Type) -> Option<Proof> {
        let (function, ingredients) = match ty.node() {
            Node::Apply(function, argument) => {
                let parts = [function, argument].map(|part| {
                    let kind = self.environment.kind_of(part);
                    self.need(id, Type::constructor(known::TYPEABLE.name(), &[kind]).apply(part))
                });
                return Some(Proof::Call(known::APPLICATION_REPRESENTATION.name(), parts.into()));
            }
            Node::Constructor(name, _) | Node::Promoted(name, _) => {
                let tick = if matches!(ty.node(), Node::Promoted(..)) { "'" } else { "" };
                let texts = [name.module().as_str(), &format!("{tick}{name}")].map(Symbol::new);
                let ingredients =
                    vec![Proof::String(texts[0]), Proof::String(texts[1]), Proof::List(Vec::new())];
                (&known::CONSTRUCTOR_REPRESENTATION, ingredients)
            }
            Node::Row(..) => return Some(self.row_representation(id, ty)),
            Node::Natural(value) => {
                (&known::NATURAL_REPRESENTATION, vec![Proof::Integer(value.clone().into())])
            }
            Node::Symbol(text) => (&known::SYMBOL_REPRESENTATION, vec![Proof::String(text)]),
            Node::Var(var) if !matches!(var.binding(), Binding::LocalInstance(_)) => {
                let (class, function) = match var.kind().head_name()? {
                    kind if kind == known::NATURAL => {
                        (&known::KNOWN_NAT, &known::NATURAL_REPRESENTATION)
                    }
                    kind if kind == known::SYMBOL => {
                        (&known::KNOWN_SYMBOL, &known::SYMBOL_REPRESENTATION)
                    }
                    _ => return None,
                };
                return Some(Proof::Call(
                    function.name(),
                    vec![self.need(id, Type::known(class).apply(ty))],
                ));
            }
            _ => return None,
        };
        let ingredients = ingredients.into_iter().map(|proof| self.ingredient(id, proof)).collect();
        Some(Proof::Call(function.name(), ingredients))
    }

    /// The labels, the types of the fields, and the tail if there is one.
    fn row_representation(&mut self, id: GoalId, row: Type) -> Proof {
        let (fields, tail) = row.row_fields();
        let labels =
            fields.iter().map(|field| self.ingredient(id, Proof::String(field.0))).collect();
        let mut represent =
            |kind, ty| self.need(id, Type::constructor(known::TYPEABLE.name(), &[kind]).apply(ty));
        let types = fields.iter().map(|field| represent(Type::star(), field.1)).collect();
        let tails = tail.iter().map(|&tail| represent(Type::known(&known::ROW), tail)).collect();
        let lists = [labels, types, tails].map(|list| self.ingredient(id, Proof::List(list)));
        Proof::Call(known::ROW_REPRESENTATION.name(), lists.into())
    }

    /// `HasField label record field`, for an anonymous record or a declared one.
    fn selector(&mut self, id: GoalId, label: Symbol, record: Type, field: Type) -> Option<Proof> {
        let scope = self.goal(id).scope;
        if let Some(row) = record.as_record() {
            let rest = self.fresh(Type::known(&known::ROW), scope);
            self.need(id, Type::equality(row, Type::row(vec![(label, field)], Some(rest))));
            let text = self.ingredient(id, Proof::String(label));
            return Some(Proof::Call(known::SELECTOR_OF.name(), vec![text]));
        }
        let parent = self.representation_type(record).head_name()?;
        let constructors = self.environment.constructors_of(parent);
        let mut labels =
            constructors.iter().flat_map(|one| &one.fields).filter_map(|field| field.label);
        let selector = labels.find(|found| found.text == label)?.selector;
        let value = self.environment.value(selector)?;
        let (vars, context, body) = value.ty.split_scheme();
        let is_usable = matches!(value.sort, ValueSort::Field { is_usable: true, .. });
        if !is_usable || !context.is_empty() || body.has(Flags::POLYMORPHISM) {
            return None;
        }
        let mut fresh = Substitution::default();
        fresh.instantiate_rest(&vars, self.level(scope));
        self.need(id, Type::equality(fresh.apply(body), Type::function(record, field)));
        Some(Proof::Call(selector, Vec::new()))
    }

    /// For an instance of a data family, the data type behind it. Any other type is itself.
    pub fn representation_type(&mut self, ty: Type) -> Type {
        let declared = ty.head_name().and_then(|name| self.environment.type_constructor(name));
        let is_family =
            declared.is_some_and(|declared| matches!(declared.sort, crate::Sort::DataFamily));
        is_family.then(|| self.apply_equation(ty)).flatten().unwrap_or(ty)
    }
}
