//! Foreign imports: checking that C understands their types.

use dictum_known as known;
use dictum_named::{self as named, Entity};
use dictum_source::{Diagnostic, Span};
use dictum_typed::{Foreign, ForeignType};
use dictum_types::{Flags, Printer, Type, Value, ValueSort};

use crate::checker::Checker;
use crate::codes;

impl Checker<'_> {
    pub fn foreign(&mut self, written: &named::Foreign) -> Option<Foreign> {
        let named::Foreign { span, name, entity, .. } = *written;
        let ty = self.signature(&written.scheme);
        self.solver.environment.define_value(name, Value { ty, sort: ValueSort::Plain });
        let (_, context, body) = ty.split_scheme();
        let (dictionaries, result) = (context.len(), ForeignType::Unit);
        let mut foreign = Foreign {
            span,
            name,
            entity,
            dictionaries,
            parameters: Vec::new(),
            result,
            is_action: false,
        };
        if matches!(entity, Entity::Primitive(_)) || ty.has(Flags::ERROR) {
            return Some(foreign);
        }
        let (parameters, mut result) = self.solver.normalise(body, self.scope).split_functions();
        let action = std::iter::successors(Some(result), |&ty| self.solver.unwrap_newtype(ty))
            .take(50)
            .find(|ty| ty.is_headed_by(&known::IO));
        if let Some((_, inner)) = action.and_then(Type::as_application) {
            (foreign.is_action, result) = (true, inner);
        }
        let is_pointer =
            |ty: &Type| ty.is_headed_by(&known::PTR) || ty.is_headed_by(&known::FUN_PTR);
        let problem = match entity {
            _ if dictionaries > 0 => Some("a foreign import cannot have a context"),
            Entity::Address(_)
                if !parameters.is_empty() || foreign.is_action || !is_pointer(&result) =>
            {
                Some("an address must be a `Ptr` or a `FunPtr`")
            }
            Entity::Dynamic if !parameters.first().is_some_and(is_pointer) => {
                Some("a dynamic import must take a `FunPtr` first")
            }
            _ => None,
        };
        if let Some(problem) = problem {
            self.error(codes::ILLEGAL_FOREIGN_TYPE, written.scheme.body.span, problem);
        }
        let span = written.scheme.body.span;
        foreign.parameters = parameters
            .into_iter()
            .map(|one| self.marshalled(one, false, span))
            .collect::<Option<_>>()?;
        foreign.result = self.marshalled(result, true, span)?;
        Some(foreign)
    }

    fn marshalled(&mut self, ty: Type, is_result: bool, span: Span) -> Option<ForeignType> {
        let found =
            self.foreign_type(ty, false).filter(|&found| is_result || found != ForeignType::Unit);
        if found.is_none() {
            let message =
                format!("`{}` cannot be passed to or from C", Printer::default().print(ty));
            let hint = "use a number, a `Char`, a `Bool`, a `Ptr`, or a newtype of one with its constructor in scope";
            self.report(Diagnostic::error(codes::ILLEGAL_FOREIGN_TYPE, span, message).hint(hint));
        }
        found
    }
}
