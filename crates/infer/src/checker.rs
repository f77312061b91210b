//! The state of inference for one module, and the order in which the module is gone through.

use std::sync::Arc;

use dictum_interface::Imports;
use dictum_known::{self as known, Known};
use dictum_named::{self as named, Extension, Extensions, Local, Variable};
use dictum_source::{Diagnostic, Name, SourceFile, Span, Symbol};
use dictum_typed::{self as typed, GoalId};
use dictum_types::{Environment, Meta, Origin, Reason, Scope, Solver, Type, Var};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes;
use crate::declaration::Declarations;
use crate::kinding::Mode;
use crate::term::{Hole, Opened, Selection};

pub(crate) struct Checker<'a> {
    pub module: &'a named::Module,
    pub file: &'a SourceFile,
    /// The module's own, except inside derived code.
    pub extensions: Extensions,
    pub solver: Solver<'a>,
    pub diagnostics: Vec<Diagnostic>,
    /// The scope that new goals and unknowns belong to.
    pub scope: Scope,
    /// Local variables, and the module's own bindings.
    pub variables: FxHashMap<Variable, Bound>,
    pub type_variables: FxHashMap<Local, Type>,
    /// The variable in the source that each quantifier came from, for scoped type variables.
    pub quantifiers: FxHashMap<Var, Local>,
    pub mode: Mode,
    pub declarations: Declarations<'a>,
    /// The earliest variable that is not closed and has been used; see `MonoLocalBinds`.
    pub earliest_open: usize,
    /// The class whose derived methods are being checked.
    pub deriving: Option<Name>,
    /// The signature that the expression being checked must agree with.
    pub cause: Option<Span>,
    /// While inferring a pattern synonym, what its pattern brings into scope.
    pub opened: Option<Opened>,
    pub selections: Vec<Selection>,
    pub holes: Vec<Hole>,
    /// Signatures that must be shown to be unambiguous, once all instances are known.
    pub doubtful_signatures: Vec<(Type, Span, Scope)>,
    /// The unknowns that the monomorphism restriction held back, and the binding responsible.
    pub restricted: FxHashMap<Meta, (Symbol, Span)>,
    pub top_level: Vec<(Name, Span, bool)>,
    pub constructor_shapes: FxHashMap<Name, Arc<typed::Constructor>>,
    pub siblings: FxHashMap<Name, Arc<[(Name, u32)]>>,
    generated_names: FxHashSet<Name>,
    pub local_count: u32,
}

#[derive(Clone, Copy)]
pub(crate) struct Bound {
    pub ty: Type,
    /// Its group is being inferred, so its type is not generalised yet.
    pub is_pending: bool,
    /// Neither it nor its type depends on anything bound by a lambda or a pattern.
    pub is_closed: bool,
    /// How many variables were bound before it.
    pub order: usize,
}

/// What a module's declarations turn into.
#[derive(Default)]
pub(crate) struct Definitions {
    pub instances: Vec<typed::InstanceDefinition>,
    pub foreigns: Vec<typed::Foreign>,
    pub bindings: Vec<typed::Component>,
    pub main: Option<typed::Expr>,
}

impl<'a> Checker<'a> {
    pub fn new(module: &'a named::Module, file: &'a SourceFile, imports: &'a dyn Imports) -> Self {
        let mut environment = Environment::new(module.id, imports);
        environment.constructors_in_scope.extend(&module.constructors_in_scope);
        Checker {
            module,
            file,
            extensions: module.extensions,
            solver: Solver::new(environment),
            diagnostics: Vec::new(),
            scope: Scope::TOP,
            variables: FxHashMap::default(),
            type_variables: FxHashMap::default(),
            quantifiers: FxHashMap::default(),
            mode: Mode::default(),
            declarations: Declarations::default(),
            earliest_open: usize::MAX,
            deriving: None,
            cause: None,
            opened: None,
            selections: Vec::new(),
            holes: Vec::new(),
            doubtful_signatures: Vec::new(),
            restricted: FxHashMap::default(),
            top_level: Vec::new(),
            constructor_shapes: FxHashMap::default(),
            siblings: FxHashMap::default(),
            generated_names: FxHashSet::default(),
            local_count: module.local_count,
        }
    }

    /// Everything that gives a name a type comes before any code that could use the name.
    pub fn module(&mut self, is_program: bool) -> Definitions {
        let module = self.module;
        self.declare_types_and_instances();
        let mut definitions = Definitions {
            foreigns: module.foreigns.iter().filter_map(|foreign| self.foreign(foreign)).collect(),
            bindings: self.bindings(&module.bindings),
            ..Definitions::default()
        };
        definitions.bindings.extend(self.synonym_builders());
        definitions.bindings.extend(self.default_methods());
        definitions.instances = self.instance_definitions();
        if is_program {
            definitions.main = self.main();
        }
        self.check_ambiguity();
        definitions
    }

    fn main(&mut self) -> Option<typed::Expr> {
        let Some(main) = self.module.main else {
            let error =
                Diagnostic::error(codes::NO_MAIN, self.module.span, "this program has no `main`");
            self.report(error.hint("define and export it, as in `main = putStrLn \"hello\"`"));
            return None;
        };
        let span =
            self.top_level.iter().find(|one| one.0 == main).map_or(self.module.span, |one| one.1);
        let (expr, ty) = self.use_global(main, span);
        let action = Type::known(&known::IO).apply(self.fresh());
        self.equate(ty, action, span, Reason::Main);
        Some(expr)
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.extensions.has(extension)
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn error(&mut self, code: dictum_source::Code, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(code, span, message));
    }

    /// Reports `what` unless the extension is on.
    pub fn require(&mut self, extension: Extension, span: Span, what: impl FnOnce() -> String) {
        if !self.has(extension) {
            let name = extension.name();
            let error = Diagnostic::error(
                codes::EXTENSION_NEEDED,
                span,
                format!("{} needs `{name}`", what()),
            );
            self.report(
                error.hint(format!("add `{{-# LANGUAGE {name} #-}}` at the top of the file")),
            );
        }
    }

    pub fn level(&self) -> u32 {
        self.solver.level(self.scope)
    }

    /// An unknown ordinary type.
    pub fn fresh(&self) -> Type {
        self.solver.fresh(Type::star(), self.scope)
    }

    pub fn fresh_of(&self, kind: Type) -> Type {
        self.solver.fresh(kind, self.scope)
    }

    /// Runs `check` in a new scope one level deeper.
    pub fn nested<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.restoring_scope(|checker| {
            checker.scope = checker.solver.nest(checker.scope);
            check(checker)
        })
    }

    /// Patterns open scopes that last to the end of the construct they stand in.
    pub fn restoring_scope<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.scope;
        let result = check(self);
        self.scope = outer;
        result
    }

    pub fn origin(&self, span: Span, reason: Reason) -> Origin {
        Origin { span, reason: self.deriving.map_or(reason, Reason::Deriving), cause: self.cause }
    }

    pub fn equate(&mut self, actual: Type, expected: Type, span: Span, reason: Reason) {
        self.solver.equate(actual, expected, self.scope, self.origin(span, reason));
    }

    pub fn want(&mut self, constraint: Type, span: Span, reason: Reason) -> GoalId {
        self.solver.want(constraint, self.scope, self.origin(span, reason))
    }

    /// Wants a class that the compiler knows, at one type.
    pub fn want_class(&mut self, class: &Known, ty: Type, span: Span, reason: Reason) -> GoalId {
        self.want(Type::known(class).apply(ty), span, reason)
    }

    pub fn assume(&mut self, constraint: Type, span: Span) -> typed::GivenId {
        self.solver.assume(self.scope, constraint, Origin::new(span, Reason::Expression))
    }

    pub fn reveal(&mut self, ty: Type) -> Type {
        self.solver.reveal(ty, self.scope)
    }

    pub fn fresh_variable(&mut self, text: &str) -> Variable {
        self.local_count += 1;
        Variable::Local(Local { id: self.local_count - 1, text: text.into() })
    }

    /// A top-level name that no program can spell, and that is not yet taken.
    pub fn generate_name(&mut self, stem: &str) -> Name {
        let mut name = Name::new(self.module.id, &*format!("${stem}"));
        let mut number = 1;
        while !self.generated_names.insert(name) {
            number = if number < 8 { number + 1 } else { self.generated_names.len() + number };
            name = Name::new(self.module.id, &*format!("${stem}${number}"));
        }
        name
    }
}
