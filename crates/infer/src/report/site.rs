//! Where a span is in the module's syntax: the expressions round it, and what is bound there.
//!
//! A goal keeps only its span, so a correct program pays nothing for the messages. In
//! `f x = g (x + 1)`, the site of `1` is "the body of `f`, argument 0 of `g`, argument 1 of `+`".

use dictum_named::{
    self as named, Binding, Bindings, Clause, Expr, ExprKind, Pattern, Rhs, Scheme, Statement,
    TypeKind, Variable,
};
use dictum_source::Span;

use crate::report::call::Call;

#[derive(Clone)]
pub(super) struct Site<'a> {
    pub span: Span,
    /// The expressions that contain the span, outermost first.
    pub frames: Vec<Frame<'a>>,
    /// The definitions that contain it, likewise.
    pub owners: Vec<Definition<'a>>,
    /// The local variables in scope, outermost first.
    pub binders: Vec<Binder<'a>>,
    /// The whole pattern that contains it, and what that is matched against.
    pub pattern: Option<(&'a Pattern, Source<'a>)>,
}

#[derive(Clone, Copy)]
pub(super) struct Frame<'a> {
    pub expr: &'a Expr,
    pub role: Role<'a>,
}

/// What an expression is to the one round it.
#[derive(Clone, Copy)]
pub(super) enum Role<'a> {
    Body(Definition<'a>),
    /// It gives its parent's value: a branch, the body of a `let`, or the end of a `do` block.
    Tail,
    Function,
    Argument(usize),
    /// In words: "a guard".
    Condition(&'static str),
    /// An action of a `do` block, and the pattern that its result is bound to.
    Statement(Option<&'a Pattern>),
    Generator,
    Element,
    /// Its type is a part of its parent's: a component of a tuple, or the body of a lambda.
    Part,
    Field(&'a named::Field<Expr>),
    Annotated(&'a Scheme),
    Other,
}

/// A function, a variable or a method.
#[derive(Clone, Copy)]
pub(super) struct Definition<'a> {
    pub variable: Variable,
    /// The name in the first clause.
    pub span: Span,
    pub clauses: &'a [Clause],
    pub signature: Option<&'a Scheme>,
    /// The head of the instance that it is a method of.
    pub instance: Option<Span>,
}

#[derive(Clone, Copy)]
pub(super) struct Binder<'a> {
    pub variable: Variable,
    pub span: Span,
    pub source: Source<'a>,
    /// It names all of its source, rather than a part that a pattern picks out.
    pub is_whole: bool,
}

/// Where the value of a variable or a pattern comes from.
#[derive(Clone, Copy)]
pub(super) enum Source<'a> {
    Defined(Definition<'a>),
    Parameter(Definition<'a>, usize),
    Value(&'a Expr),
    /// The right side of `<-`.
    Drawn(&'a Expr),
    Unknown,
}

impl<'a> Site<'a> {
    /// A site about which nothing is known.
    pub fn bare(span: Span) -> Site<'a> {
        Site { span, frames: Vec::new(), owners: Vec::new(), binders: Vec::new(), pattern: None }
    }

    pub fn find(module: &'a named::Module, span: Span) -> Site<'a> {
        let mut site = Site::bare(span);
        let mut next = site.within(&module.bindings).or_else(|| site.methods(module));
        while let Some(frame) = next {
            site.frames.push(frame);
            next = site.child(frame.expr);
        }
        site
    }

    /// The expression that has exactly the site's span.
    pub fn exact(&self) -> Option<Frame<'a>> {
        self.frames.last().copied().filter(|frame| frame.expr.span == self.span)
    }

    pub fn parent(&self) -> Option<&'a Expr> {
        Some(self.frames[self.frames.len().checked_sub(2)?].expr)
    }

    /// Moves to the expression round the innermost.
    pub fn rise(&mut self) {
        self.frames.pop();
        self.span = self.frames.last().map_or(self.span, |frame| frame.expr.span);
    }

    /// The call whose function is the name at the site, and the site of that call.
    pub fn of_call(&self) -> Option<(Site<'a>, Call<'a>)> {
        let mut site = self.clone();
        if matches!(self.exact()?.role, Role::Function) {
            site.rise();
        }
        let call = Call::of(site.frames.last()?.expr);
        Some((site, call))
    }

    /// The index of the outermost frame that reaches the site through calls and lists alone.
    pub fn phrase_start(&self) -> usize {
        let is_inner = |frame: &Frame| {
            matches!(frame.role, Role::Argument(_) | Role::Function | Role::Element)
        };
        self.frames.iter().rposition(|frame| !is_inner(frame)).unwrap_or(0)
    }

    /// The span of that frame: as far as one slip of the pen is likely to reach.
    pub fn phrase(&self) -> Span {
        self.frames.get(self.phrase_start()).map_or(self.span, |frame| frame.expr.span)
    }

    /// The span of the top-level definition or the method.
    pub fn declaration(&self) -> Span {
        let outermost = self.frames.first().map_or(self.span, |frame| frame.expr.span);
        self.owners.first().map_or(outermost, |owner| owner.whole().to(outermost))
    }

    pub fn binder(&self, module: &'a named::Module, variable: Variable) -> Option<Binder<'a>> {
        let local = self.binders.iter().rfind(|binder| binder.variable == variable).copied();
        local.or_else(|| {
            let is_it = |function: &&named::Function| function.variable == variable;
            let function = functions(&module.bindings).find(is_it)?;
            Some(Definition::of(function, &module.bindings).binder())
        })
    }

    fn holds(&self, span: Span) -> bool {
        span.contains(self.span)
    }

    fn frame(&self, expr: &'a Expr, role: Role<'a>) -> Option<Frame<'a>> {
        self.holds(expr.span).then_some(Frame { expr, role })
    }

    fn any(&self, items: impl IntoIterator<Item = &'a Expr>, role: Role<'a>) -> Option<Frame<'a>> {
        items.into_iter().find_map(|item| self.frame(item, role))
    }

    fn child(&mut self, expr: &'a Expr) -> Option<Frame<'a>> {
        match &expr.kind {
            ExprKind::Apply(..) => {
                let call = Call::of(expr);
                let argument = |(index, argument)| self.frame(argument, Role::Argument(index));
                let found = call.arguments.into_iter().enumerate().find_map(argument);
                found.or_else(|| self.frame(call.head, Role::Function))
            }
            ExprKind::Negate(operand) => self.frame(operand, Role::Part),
            ExprKind::RightSection { operator, operand } => {
                self.any([&**operator, operand], Role::Other)
            }
            ExprKind::Lambda(clauses) => self.clauses(clauses, |_| Source::Unknown, Role::Part),
            ExprKind::Case(scrutinee, clauses) => self
                .frame(scrutinee, Role::Other)
                .or_else(|| self.clauses(clauses, |_| Source::Value(scrutinee), Role::Tail)),
            ExprKind::If(condition, yes, no) => self
                .frame(condition, Role::Condition("the condition of an `if`"))
                .or_else(|| self.any([&**yes, no], Role::Tail)),
            ExprKind::MultiWayIf(rhs) => self.rhs(rhs, Role::Tail),
            ExprKind::Let(bindings, body) => {
                self.bindings(bindings).or_else(|| self.frame(body, Role::Tail))
            }
            ExprKind::LetInstance(instance, body) => self
                .any_method(&instance.methods, instance.span)
                .or_else(|| self.frame(body, Role::Tail)),
            ExprKind::Do(statements, last) => self
                .statements(statements, Role::Statement)
                .or_else(|| self.frame(last, Role::Tail)),
            ExprKind::Comprehension(item, qualifiers) => {
                let role = |pattern: Option<_>| {
                    pattern
                        .map_or(Role::Condition("a test in a comprehension"), |_| Role::Generator)
                };
                self.statements(qualifiers, role).or_else(|| self.frame(item, Role::Part))
            }
            ExprKind::Tuple(items) => self.any(items, Role::Part),
            ExprKind::List(items) => self.any(items, Role::Element),
            ExprKind::Range { from, then, to } => {
                let bounds = [Some(&**from), then.as_deref(), to.as_deref()];
                self.any(bounds.into_iter().flatten(), Role::Element)
            }
            ExprKind::Annotated(inner, scheme) => self.frame(inner, Role::Annotated(scheme)),
            ExprKind::Record(_, fields) => self.fields(fields),
            ExprKind::Update(record, fields) => {
                self.frame(record, Role::Other).or_else(|| self.fields(fields))
            }
            ExprKind::Select(record, _) => self.frame(record, Role::Other),
            ExprKind::Anonymous(fields, rest) => {
                self.any(fields.iter().map(|field| &field.value).chain(rest.as_deref()), Role::Part)
            }
            _ => None,
        }
    }

    fn fields(&self, fields: &'a [named::Field<Expr>]) -> Option<Frame<'a>> {
        fields.iter().find_map(|field| self.frame(&field.value, Role::Field(field)))
    }

    fn methods(&mut self, module: &'a named::Module) -> Option<Frame<'a>> {
        let mut instances = module.instances.iter();
        instances.find_map(|one| self.any_method(&one.methods, one.span)).or_else(|| {
            let mut declared = classes(module).flat_map(|(_, class)| &class.methods);
            declared.find_map(|method| {
                let signature = Some(method.default_signature.as_ref().unwrap_or(&method.scheme));
                let default = Definition::method(method.default.as_ref()?, None);
                self.definition(Definition { signature, ..default })
            })
        })
    }

    fn any_method(&mut self, methods: &'a [named::Method], instance: Span) -> Option<Frame<'a>> {
        methods
            .iter()
            .find_map(|method| self.definition(Definition::method(method, Some(instance))))
    }

    /// Brings local bindings into scope, and looks inside them.
    fn bindings(&mut self, bindings: &'a Bindings) -> Option<Frame<'a>> {
        for binding in all(bindings) {
            match binding {
                Binding::Function(function) => {
                    self.binders.push(Definition::of(function, bindings).binder());
                }
                Binding::Pattern(pattern, rhs) => {
                    let value = rhs.alternatives.first().map(|first| Source::Value(&first.body));
                    self.bind(pattern, value.unwrap_or(Source::Unknown));
                }
                Binding::Synonym(_) => {}
            }
        }
        self.within(bindings)
    }

    fn within(&mut self, bindings: &'a Bindings) -> Option<Frame<'a>> {
        all(bindings).find_map(|binding| match binding {
            Binding::Function(function) if self.holds(extent(function.span, &function.clauses)) => {
                self.definition(Definition::of(function, bindings))
            }
            Binding::Pattern(pattern, rhs)
                if self.holds(pattern.span.to(rhs.alternatives.last()?.body.span)) =>
            {
                self.rhs(rhs, Role::Other)
            }
            _ => None,
        })
    }

    fn definition(&mut self, definition: Definition<'a>) -> Option<Frame<'a>> {
        if !self.holds(definition.whole()) {
            return None;
        }
        self.owners.push(definition);
        let source = |index| Source::Parameter(definition, index);
        self.clauses(definition.clauses, source, Role::Body(definition))
    }

    fn clauses(
        &mut self,
        clauses: &'a [Clause],
        source: impl Fn(usize) -> Source<'a>,
        role: Role<'a>,
    ) -> Option<Frame<'a>> {
        let clause = clauses.iter().find(|clause| self.holds(clause.span))?;
        for (index, pattern) in clause.patterns.iter().enumerate() {
            self.bind(pattern, source(index));
        }
        self.rhs(&clause.rhs, role)
    }

    fn rhs(&mut self, rhs: &'a Rhs, role: Role<'a>) -> Option<Frame<'a>> {
        self.bindings(&rhs.bindings).or_else(|| {
            let guarded = rhs.alternatives.iter().find(|one| self.span.end <= one.body.span.end)?;
            let guard =
                |pattern: Option<_>| pattern.map_or(Role::Condition("a guard"), |_| Role::Other);
            self.statements(&guarded.guards, guard).or_else(|| self.frame(&guarded.body, role))
        })
    }

    /// Stops at the statement that holds the site, since it cannot see the later ones.
    fn statements(
        &mut self,
        statements: &'a [Statement],
        role: impl Fn(Option<&'a Pattern>) -> Role<'a>,
    ) -> Option<Frame<'a>> {
        statements.iter().find_map(|statement| match statement {
            Statement::Let(bindings) => self.bindings(bindings),
            Statement::Expr(expr) => self.frame(expr, role(None)),
            Statement::Bind(pattern, expr) => self.frame(expr, role(Some(pattern))).or_else(|| {
                self.bind(pattern, Source::Drawn(expr));
                None
            }),
        })
    }

    fn bind(&mut self, pattern: &'a Pattern, source: Source<'a>) {
        if self.holds(pattern.span) {
            self.pattern = Some((pattern, source));
        }
        let mut variables = Vec::new();
        pattern.variables(&mut variables);
        self.binders.extend(variables.into_iter().map(|(variable, span)| Binder {
            variable,
            span,
            source,
            is_whole: span == pattern.span,
        }));
    }
}

impl<'a> Definition<'a> {
    fn of(function: &'a named::Function, bindings: &'a Bindings) -> Definition<'a> {
        let named::Function { variable, span, ref clauses } = *function;
        let signature = bindings.signatures.iter().find(|one| one.variable == variable);
        Definition {
            variable,
            span,
            clauses,
            signature: signature.map(|one| &one.scheme),
            instance: None,
        }
    }

    fn method(method: &'a named::Method, instance: Option<Span>) -> Definition<'a> {
        let (variable, signature) = (Variable::Global(method.name), method.signature.as_ref());
        Definition { variable, span: method.span, clauses: &method.clauses, signature, instance }
    }

    fn binder(self) -> Binder<'a> {
        let source = Source::Defined(self);
        Binder { variable: self.variable, span: self.span, source, is_whole: true }
    }

    /// All its clauses.
    pub fn whole(&self) -> Span {
        extent(self.span, self.clauses)
    }

    pub fn arity(&self) -> usize {
        self.clauses.first().map_or(0, |clause| clause.patterns.len())
    }

    pub fn is_inferred(&self) -> bool {
        self.signature.is_none() && self.instance.is_none()
    }

    /// What its signature has left after this many parameters.
    pub fn written_result(&self, parameters: usize) -> Option<&'a named::Type> {
        let start = unquantified(&self.signature?.body);
        Some((0..parameters).fold(start, |ty, _| match &ty.kind {
            TypeKind::Function(_, result) => unquantified(result),
            _ => ty,
        }))
    }

    pub fn written_parameter(&self, index: usize) -> Option<&'a named::Type> {
        let rest = self.written_result(index)?;
        Some(if let TypeKind::Function(parameter, _) = &rest.kind { parameter } else { rest })
    }
}

/// The first statement of a `do` block that is not a `let`, if it comes before the last.
pub(super) fn first_action(block: &Expr) -> Option<&Expr> {
    let ExprKind::Do(statements, _) = &block.kind else { return None };
    statements.iter().find_map(|statement| match statement {
        Statement::Bind(_, action) | Statement::Expr(action) => Some(action),
        Statement::Let(_) => None,
    })
}

/// The module's classes, each with its head.
pub(super) fn classes(
    module: &named::Module,
) -> impl Iterator<Item = (&named::Head, &named::Class)> {
    module.types.iter().flatten().filter_map(|declaration| match &declaration.body {
        named::TypeBody::Class(class) => Some((&declaration.head, class)),
        _ => None,
    })
}

/// The module's data types, each with its head.
pub(super) fn data_types(
    module: &named::Module,
) -> impl Iterator<Item = (&named::Head, &named::Data)> {
    module.types.iter().flatten().filter_map(|declaration| match &declaration.body {
        named::TypeBody::Data(data) => Some((&declaration.head, data)),
        _ => None,
    })
}

fn all(bindings: &Bindings) -> impl Iterator<Item = &Binding> {
    bindings.components.iter().flat_map(|component| &component.groups).flatten()
}

fn functions(bindings: &Bindings) -> impl Iterator<Item = &named::Function> {
    all(bindings).filter_map(|binding| match binding {
        Binding::Function(function) => Some(function),
        _ => None,
    })
}

fn extent(name: Span, clauses: &[Clause]) -> Span {
    clauses
        .first()
        .into_iter()
        .chain(clauses.last())
        .fold(name, |span, clause| span.to(clause.span))
}

fn unquantified(mut ty: &named::Type) -> &named::Type {
    while let TypeKind::Forall(_, body) | TypeKind::Qualified(_, body) = &ty.kind {
        ty = body;
    }
    ty
}
