//! Bindings of values, in dependency order.

use dictum_source::{Name, Span, Symbol};

use crate::{Expr, Field, Local, Pattern, Scheme, Statement, Variable};

/// The bindings of a module, a `let` or a `where`.
#[derive(Clone, Debug, Default)]
pub struct Bindings {
    /// Each is for a variable that is bound here, and there is at most one for each.
    pub signatures: Vec<Signature>,
    pub pragmas: Vec<(Variable, Inline)>,
    /// Each after those it uses, and otherwise in source order.
    pub components: Vec<Component>,
    /// `?name = e`. A block has either these or components.
    pub implicit: Vec<(Symbol, Expr)>,
}

#[derive(Clone, Debug)]
pub struct Signature {
    pub span: Span,
    pub variable: Variable,
    /// With `ScopedTypeVariables`, the variables of an explicit outer `forall` are the same
    /// [`Local`]s in the binding.
    pub scheme: Scheme,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Inline {
    Always,
    Never,
}

/// Bindings that all use one another.
#[derive(Clone, Debug)]
pub struct Component {
    pub recursive: bool,
    /// What the component falls into when uses of variables with signatures (that have no
    /// wildcard) are ignored, each after those it uses. A group is inferred together.
    pub groups: Vec<Vec<Binding>>,
}

#[derive(Clone, Debug)]
pub enum Binding {
    /// Also `x = e`, as one clause with no patterns. `!x = e` is a pattern binding.
    Function(Function),
    Pattern(Pattern, Rhs),
    Synonym(Box<PatternSynonym>),
}

#[derive(Clone, Debug)]
pub struct Function {
    /// The name in the first clause.
    pub span: Span,
    pub variable: Variable,
    /// At least one, and all with the same number of patterns.
    pub clauses: Vec<Clause>,
}

#[derive(Clone, Debug)]
pub struct Clause {
    pub span: Span,
    pub patterns: Vec<Pattern>,
    pub rhs: Rhs,
}

#[derive(Clone, Debug)]
pub struct Rhs {
    pub bindings: Bindings,
    /// An unguarded right-hand side is one of these with no guards.
    pub alternatives: Vec<Guarded>,
}

#[derive(Clone, Debug)]
pub struct Guarded {
    pub guards: Vec<Statement>,
    pub body: Expr,
}

/// A pattern synonym. It depends on what its pattern uses, and its users depend on it, whether
/// or not it has a signature; a cycle of synonyms has been reported. Its builder is checked after
/// all bindings, so what that uses does not count.
#[derive(Clone, Debug)]
pub struct PatternSynonym {
    pub span: Span,
    pub name: Name,
    pub signature: Option<Scheme>,
    /// Variables that the pattern binds. The selectors of a record synonym are ordinary
    /// functions among the module's bindings.
    pub parameters: Vec<Local>,
    pub fields: Vec<Field<()>>,
    pub pattern: Pattern,
    /// Written out, or read off the pattern. A synonym without one only matches.
    pub builder: Option<Vec<Clause>>,
}

/// A method of an instance, or a default in a class.
#[derive(Clone, Debug)]
pub struct Method {
    pub span: Span,
    /// The method, as its class declares it.
    pub name: Name,
    /// From `InstanceSigs`.
    pub signature: Option<Scheme>,
    pub inline: Option<Inline>,
    pub clauses: Vec<Clause>,
}
