//! Building the common forms of type, and taking them apart.

use dashu_int::UBig;
use dictum_known::{self as known, Known};
use dictum_named::Visibility;
use dictum_source::Name;
use rustc_hash::FxHashMap;

use crate::{Flags, Node, Type, Var};

/// The class that has this many constraints as its superclasses.
pub fn constraint_tuple(size: usize) -> Name {
    let commas = ",".repeat(size.saturating_sub(1));
    Name::new(known::UNIT.name().module(), &*format!("(%{commas}%)"))
}

pub(crate) fn constraint_tuple_size(name: Name) -> Option<usize> {
    let commas = name.as_str().strip_prefix("(%")?.strip_suffix("%)")?;
    Some(if commas.is_empty() { 0 } else { commas.len() + 1 })
}

impl Type {
    pub fn constructor(name: Name, kinds: &[Type]) -> Type {
        Type::new(Node::Constructor(name, Type::list_of(kinds)))
    }

    pub fn promoted(name: Name, kinds: &[Type]) -> Type {
        Type::new(Node::Promoted(name, Type::list_of(kinds)))
    }

    pub fn known(name: &Known) -> Type {
        Type::constructor(name.name(), &[])
    }

    /// The kind of ordinary types.
    pub fn star() -> Type {
        Type::known(&known::TYPE)
    }

    pub fn error() -> Type {
        Type::new(Node::Error)
    }

    pub fn natural(value: UBig) -> Type {
        Type::new(Node::Natural(Box::leak(Box::new(value))))
    }

    pub fn apply(self, argument: Type) -> Type {
        Type::new(Node::Apply(self, argument))
    }

    pub fn apply_all(self, arguments: impl IntoIterator<Item = Type>) -> Type {
        arguments.into_iter().fold(self, Type::apply)
    }

    pub fn function(parameter: Type, result: Type) -> Type {
        Type::known(&known::ARROW).apply(parameter).apply(result)
    }

    pub fn functions(parameters: &[Type], result: Type) -> Type {
        parameters.iter().rfold(result, |result, &parameter| Type::function(parameter, result))
    }

    pub fn list(element: Type) -> Type {
        Type::known(&known::LIST).apply(element)
    }

    pub fn string() -> Type {
        Type::new(Node::Synonym(Type::known(&known::STRING), Type::list(Type::known(&known::CHAR))))
    }

    pub fn tuple(items: &[Type]) -> Type {
        Type::constructor(known::tuple(items.len()), &[]).apply_all(items.iter().copied())
    }

    /// `left ~~ right`. The solver looks at neither kind, since it compares those of the sides.
    pub fn equality(left: Type, right: Type) -> Type {
        let kinds = [Type::star(); 2];
        Type::constructor(known::HETEROGENEOUS_EQUALITY.name(), &kinds).apply(left).apply(right)
    }

    pub fn forall(vars: &[Var], visibility: Visibility, body: Type) -> Type {
        vars.iter().rfold(body, |body, &var| Type::new(Node::Forall(var, visibility, body)))
    }

    pub fn qualified(context: &[Type], body: Type) -> Type {
        context.iter().rfold(body, |body, &first| Type::new(Node::Qualified(first, body)))
    }

    /// Looks through filled unification variables and synonyms at the top.
    pub fn plain(self) -> Type {
        let resolved = self.resolved();
        match resolved.node() {
            Node::Synonym(_, meaning) => meaning.plain(),
            _ => resolved,
        }
    }

    /// The zonked type with no synonym anywhere in it.
    pub fn expanded(self) -> Type {
        fn expand(ty: Type, done: &mut FxHashMap<Type, Type>) -> Type {
            if !ty.has(Flags::SYNONYM) {
                return ty;
            }
            if let Some(&expanded) = done.get(&ty) {
                return expanded;
            }
            let expanded = match ty.node() {
                Node::Synonym(_, meaning) => expand(meaning, done),
                _ => ty.map_children(|child| expand(child, done)),
            };
            done.insert(ty, expanded);
            expanded
        }
        expand(self.zonk(), &mut FxHashMap::default())
    }

    /// The head of an application and its arguments.
    pub fn spine(self) -> (Type, Vec<Type>) {
        let (mut head, mut arguments) = (self.plain(), Vec::new());
        while let Node::Apply(function, argument) = head.node() {
            arguments.push(argument);
            head = function.plain();
        }
        arguments.reverse();
        (head, arguments)
    }

    pub fn head(self) -> Type {
        let plain = self.plain();
        match plain.node() {
            Node::Apply(function, _) => function.head(),
            _ => plain,
        }
    }

    /// The type constructor or class at the head.
    pub fn head_name(self) -> Option<Name> {
        match self.head().node() {
            Node::Constructor(name, _) => Some(name),
            _ => None,
        }
    }

    pub fn is_headed_by(self, name: &Known) -> bool {
        self.head_name() == Some(name.name())
    }

    pub fn arguments(self) -> Vec<Type> {
        self.spine().1
    }

    /// The kind arguments of the head, and then its other arguments.
    pub fn all_arguments(self) -> Vec<Type> {
        match self.spine() {
            (head, arguments) if let Node::Constructor(_, kinds) = head.node() => {
                [kinds, &arguments].concat()
            }
            (_, arguments) => arguments,
        }
    }

    pub fn as_application(self) -> Option<(Type, Type)> {
        match self.plain().node() {
            Node::Apply(function, argument) => Some((function, argument)),
            _ => None,
        }
    }

    pub fn as_function(self) -> Option<(Type, Type)> {
        let (partial, result) = self.as_application()?;
        let (arrow, parameter) = partial.as_application()?;
        let is_arrow =
            matches!(arrow.plain().node(), Node::Constructor(name, _) if name == known::ARROW);
        is_arrow.then_some((parameter, result))
    }

    /// The parameters of a function, and its final result.
    pub fn split_functions(self) -> (Vec<Type>, Type) {
        let (mut parameters, mut result) = (Vec::new(), self);
        while let Some((parameter, rest)) = result.as_function() {
            parameters.push(parameter);
            result = rest;
        }
        (parameters, result)
    }

    pub fn as_equality(self) -> Option<(Type, Type)> {
        let name = self.head_name()?;
        if name != known::EQUALITY && name != known::HETEROGENEOUS_EQUALITY {
            return None;
        }
        let (partial, right) = self.as_application()?;
        Some((partial.as_application()?.1, right))
    }

    pub fn as_constraint_tuple(self) -> Option<Vec<Type>> {
        constraint_tuple_size(self.head_name()?).map(|_| self.arguments())
    }

    pub fn as_var(self) -> Option<Var> {
        match self.plain().node() {
            Node::Var(var) => Some(var),
            _ => None,
        }
    }

    pub fn as_meta(self) -> Option<crate::Meta> {
        match self.plain().node() {
            Node::Meta(meta) => Some(meta),
            _ => None,
        }
    }

    /// Whether it starts with a `forall` or a context.
    pub fn is_scheme(self) -> bool {
        matches!(self.plain().node(), Node::Forall(..) | Node::Qualified(..))
    }

    /// The leading quantifiers and contexts, and what follows them.
    pub fn split_scheme(self) -> (Vec<Var>, Vec<Type>, Type) {
        let (mut vars, mut context, mut body) = (Vec::new(), Vec::new(), self);
        loop {
            body = match body.plain().node() {
                Node::Forall(var, _, rest) => {
                    vars.push(var);
                    rest
                }
                Node::Qualified(constraint, rest) => {
                    context.push(constraint);
                    rest
                }
                _ => return (vars, context, body),
            };
        }
    }
}
