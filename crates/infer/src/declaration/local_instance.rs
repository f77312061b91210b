//! Local instances: `let instance @o C o t where .. in body`.
//!
//! `o` is a new rigid variable, and the head is given in a scope of its own, just as if a
//! constructor with an existential variable and a context had been matched. Coherence follows
//! from two checks. No global instance can have this head, since none knows `o`; and the ordinary
//! escape check keeps every value whose type mentions `o` inside the scope.

use dictum_known as known;
use dictum_named::{self as named, LocalInstance};
use dictum_source::{Diagnostic, Span};
use dictum_typed::{Component, Expr, Group, InstanceBody};
use dictum_types::{Binding, Flags, Overlap, Printer, Solver, Type, Unifier, Var};

use crate::checker::Checker;
use crate::codes;
use crate::term::Expected;

impl Checker<'_> {
    pub fn let_instance(
        &mut self,
        written: &LocalInstance,
        body: &named::Expr,
        expected: Expected,
    ) -> Expr {
        let (span, outer) = (written.span, self.scope);
        self.nested(|checker| {
            let name = Var::new(
                written.name.text,
                checker.fresh(),
                checker.level(),
                Binding::LocalInstance(span),
            );
            checker.type_variables.insert(written.name, name.ty());
            let head = checker.check_type(&written.head, Type::known(&known::CONSTRAINT));
            checker.solver.solve();
            let mut head = checker.solver.normalise(head, outer);
            let is_legal = !head.has(Flags::ERROR) && checker.check_local_head(name, head, span);
            if head.head_name().is_some_and(Solver::is_builtin_class) {
                head = Type::error();
            }
            // The superclasses are solved without the instance, which would provide them itself.
            let superclasses = checker.superclass_goals(head, span);
            checker.scope = checker.solver.nest(checker.scope);
            let given = checker.assume(head, span);
            let instance = InstanceBody {
                span,
                superclasses,
                methods: checker.methods(head, &written.methods, span),
            };
            let component = Component {
                recursive: true,
                groups: vec![Group::Instance(given, instance.into())],
            };
            let body = checker.expr(body, expected);
            // The body may have said what the name's kind is.
            checker.solver.solve();
            for kind in name.kind().metas().into_iter().filter(|kind| kind.level() >= name.level())
            {
                checker.solver.fill(kind, Type::star());
            }
            if is_legal {
                checker.check_no_rival(name, head.zonk(), span);
            }
            Expr::Let(vec![component], body.into())
        })
    }

    fn check_local_head(&mut self, name: Var, head: Type, span: Span) -> bool {
        let (text, arguments) = (name.text(), head.arguments());
        let error = |problem: String| illegal(head, span, problem);
        let declared = head.head_name().and_then(|name| self.type_constructor(name));
        let Some((declared, class)) =
            declared.as_ref().and_then(|declared| Some((declared, declared.class()?)))
        else {
            self.report(error("it is not a class applied to types".into()));
            return false;
        };
        let is_named = |positions: &[usize]| {
            positions.iter().any(|&index| arguments.get(index) == Some(&name.ty()))
        };
        self.report(
            if Solver::is_builtin_class(declared.name) || declared.name == known::HAS_FIELD {
                error(format!("the compiler solves `{}` itself", declared.name))
            } else if !arguments.contains(&name.ty()) {
                error(format!("`{text}` is not one of the class's arguments"))
                    .note(format!("it is `{text}` that keeps this instance apart from every other"))
            } else if !class.dependencies.iter().all(|(from, _)| is_named(from)) {
                error(format!("`{text}` is not on the left of every functional dependency"))
            } else if !class.families.is_empty() {
                error(format!("`{}` has associated types", declared.name))
            } else {
                return true;
            },
        );
        false
    }

    fn check_no_rival(&mut self, name: Var, head: Type, span: Span) {
        let Some(class) = head.head_name() else { return };
        let is_flexible = |var| var != name;
        let rivals = self.solver.environment.instances(class).unifying(head);
        let rival = rivals
            .iter()
            .find(|rival| Unifier::new(&is_flexible).unify(rival.head, head) != Overlap::Apart);
        if let Some(rival) = rival {
            let error = illegal(head, span, "it overlaps a global instance".into());
            self.report(error.also(rival.span, "the global instance"));
        }
    }
}

fn illegal(head: Type, span: Span, problem: String) -> Diagnostic {
    let message = format!("there can be no local instance `{}`", Printer::default().print(head));
    Diagnostic::error(codes::ILLEGAL_INSTANCE, span, message).label(problem)
}
