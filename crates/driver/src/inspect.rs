//! The commands that look into one module: its types, its form after a stage, and its proofs.
//!
//! The module's imports are built as usual. The module itself bypasses the cache, which keeps none
//! of these things.

use std::path::Path;
use std::sync::Arc;

pub use dictum_infer::explain::{Answer, Format};
use dictum_infer::explain::{Question, Topic};
use dictum_source::{Diagnostic, SourceFile, Span};

use crate::artefact::Phase;
use crate::graph::Graph;
use crate::imports::View;
use crate::make::Goal;
use crate::stages::{Fallible, Stages};
use crate::{Compiler, Outcome, codes};

pub enum Inspection {
    Types,
    Dump(Stage),
    Explain(Subject, Format),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Tokens,
    Syntax,
    Placeholders,
    Dictionaries,
    Hoisted,
    Optimised,
    Clif,
}

pub enum Subject {
    Constraint(String),
    /// The overloaded names on a line, or the one at a column of it.
    Place {
        line: u32,
        column: Option<u32>,
    },
    /// The instances of this class.
    Instances(String),
}

impl Stage {
    pub const NAMES: &[(&str, Stage)] = &[
        ("tokens", Stage::Tokens),
        ("syntax", Stage::Syntax),
        ("placeholders", Stage::Placeholders),
        ("dictionaries", Stage::Dictionaries),
        ("hoisted", Stage::Hoisted),
        ("optimised", Stage::Optimised),
        ("clif", Stage::Clif),
    ];
}

impl Compiler {
    pub fn inspect(&self, file: &Path, inspection: &Inspection) -> Outcome<Answer> {
        let needs_imports = !matches!(inspection, Inspection::Dump(Stage::Tokens | Stage::Syntax));
        let phase = match inspection {
            Inspection::Dump(Stage::Optimised) => Phase::Optimise,
            Inspection::Dump(Stage::Clif) => Phase::Generate,
            _ => Phase::Check,
        };
        let discover = || {
            if needs_imports {
                Graph::of_file(self, file)
            } else {
                Graph::of_file_alone(self, file)
            }
        };
        let query = inspection.query();
        let outcome = self.make(discover, Goal::Imports(phase), |build| {
            let unit = &build.graph.units[0];
            let view = View::new(build, unit, phase);
            let mut stages = build.stages(0, &view);
            let plain = |text| Answer { text, stuck: false };
            let answer = match inspection {
                Inspection::Types => plain(types(&mut stages)?),
                Inspection::Dump(Stage::Tokens) => {
                    plain(dictum_parser::dump_tokens(&unit.file, &unit.parsing))
                }
                Inspection::Dump(stage) => plain(dump(&mut stages, *stage)?),
                Inspection::Explain(subject, format) => {
                    let modules = build.graph.units.iter().map(|unit| unit.file.clone());
                    let files = modules.chain(query.clone()).collect();
                    let topic = subject.topic(&unit.file)?;
                    let question = Question { topic, format: *format, files };
                    return stages.explain(question, query.as_deref());
                }
            };
            build.record(0, stages.diagnostics);
            Ok((Some(answer), Vec::new()))
        });
        // An explanation is most wanted where there is an error, so errors do not withhold it.
        let Outcome { value, mut diagnostics, mut files } = outcome;
        let (value, errors) = value.unwrap_or_default();
        diagnostics.extend(errors);
        files.extend(query);
        Outcome { value, diagnostics, files }
    }
}

impl Inspection {
    /// The Haskell text that was given on the command line.
    fn query(&self) -> Option<Arc<SourceFile>> {
        match self {
            Inspection::Explain(Subject::Constraint(text) | Subject::Instances(text), _) => {
                Some(SourceFile::new("<argument>".into(), text.clone()).into())
            }
            _ => None,
        }
    }
}

impl Subject {
    fn topic(&self, file: &SourceFile) -> Fallible<Topic> {
        let missing = |place| {
            let message = format!("`{}` has no {place}", file.path);
            vec![Diagnostic::unplaced(codes::UNREADABLE_FILE, message)]
        };
        let (number, column) = match *self {
            Subject::Constraint(_) => return Ok(Topic::Constraint),
            Subject::Instances(_) => return Ok(Topic::Instances),
            Subject::Place { line, column } => (line, column),
        };
        let line = file.line(number).ok_or_else(|| missing(format!("line {number}")))?;
        let Some(column) = column else { return Ok(Topic::Line(line)) };
        let mut characters = (1..).zip(file.slice(line).char_indices());
        let (_, (offset, character)) = characters
            .find(|&(at, _)| at == column)
            .ok_or_else(|| missing(format!("column {column} on line {number}")))?;
        let start = line.start as usize + offset;
        Ok(Topic::Character(Span::new(file.path, start, start + character.len_utf8())))
    }
}

fn types(stages: &mut Stages) -> Fallible<String> {
    let options = dictum_infer::Options { list_types: true, ..Default::default() };
    Ok(stages.check(options)?.types.iter().flat_map(|line| [line, "\n"]).collect())
}

fn dump(stages: &mut Stages, stage: Stage) -> Fallible<String> {
    if stage == Stage::Syntax {
        return Ok(stages.parse()?.to_string());
    }
    let describe_goals = stage == Stage::Placeholders;
    let typed =
        stages.check(dictum_infer::Options { describe_goals, ..Default::default() })?.module;
    let core = stages.desugar(&typed);
    if stage == Stage::Placeholders {
        return Ok(core.to_string());
    }
    let core = stages.convert(core, &typed);
    Ok(match stage {
        Stage::Dictionaries => core.to_string(),
        Stage::Hoisted => stages.hoist(core).to_string(),
        Stage::Optimised => stages.optimise(core).to_string(),
        _ => {
            let core = stages.optimise(core);
            stages.dump_clif(core)
        }
    })
}
