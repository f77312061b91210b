//! Modules, and the two kinds of variable.

use dictum_source::{ModuleId, Name, Span, Symbol};

use crate::{
    Bindings, Extensions, FamilyInstance, Foreign, Instance, Scheme, StandaloneDeriving, Type,
    TypeDeclaration,
};

#[derive(Clone, Debug)]
pub struct Module {
    pub id: ModuleId,
    /// The module's name in its header, or the start of the file.
    pub span: Span,
    pub extensions: Extensions,
    /// Mutually recursive groups, each after those it mentions. Mentioning a promoted constructor
    /// or an associated type counts as mentioning its parent.
    pub types: Vec<Vec<TypeDeclaration>>,
    pub family_instances: Vec<FamilyInstance>,
    pub instances: Vec<Instance>,
    pub derivings: Vec<StandaloneDeriving>,
    pub defaults: Option<(Span, Vec<Type>)>,
    /// From `COMPLETE` pragmas: sets of constructors and pattern synonyms that cover their type.
    pub complete: Vec<Vec<Name>>,
    pub foreigns: Vec<Foreign>,
    pub bindings: Bindings,
    /// What `main` means here, if it is in scope and exported.
    pub main: Option<Name>,
    /// The variables defined here that other modules can name.
    pub exported: Vec<Name>,
    /// The data constructors in scope, qualified or not.
    pub constructors_in_scope: Vec<Name>,
    /// The variables in scope without a qualifier. Filled only if the module has a hole.
    pub variables_in_scope: Vec<Name>,
    /// The types and classes that a bare name does not reach, each with a qualifier that does.
    pub type_qualifiers: Vec<(Name, Symbol)>,
    /// A constraint or a class from the command line, resolved in the module's scope.
    pub query: Option<Scheme>,
    /// Every [`Local`] in the module has a smaller id.
    pub local_count: u32,
}

/// A local variable or a type variable. Each binding place has an id of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Local {
    pub id: u32,
    pub text: Symbol,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Variable {
    Local(Local),
    /// Defined at the top level of some module: also a method or a field selector.
    Global(Name),
}

impl Variable {
    pub fn text(self) -> Symbol {
        match self {
            Variable::Local(local) => local.text,
            Variable::Global(name) => name.text(),
        }
    }
}
