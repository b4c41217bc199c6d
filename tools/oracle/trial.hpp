#pragma once

// Holds an implementation to one case.

#include "grammar/dialect.hpp"
#include "tools/oracle/case_format.hpp"
#include "tools/oracle/implementation.hpp"
#include "tools/oracle/report.hpp"

namespace orc::oracle {

/// What all the trials of a run share.
struct Court {
  const Implementation& implementation;
  core::Options options;
  const grammar::Dialect& dialect;  ///< Of a case that names none.
  verify::Limits limits;
  verify::JudgeOptions judging;
};

/// The source is that of a file. It needs a deep stack.
Result try_case(const Court& court, grammar::Source source, const Case& expected);

/// Holds the checker to REJECTED and TYPE.
Result try_checker(const Implementation& implementation, const CaseFile& file, const Case& expected);

/// A result that shows the command and the start of what it wrote, unless the finding is Allowed.
Result result_of(const Attempt& attempt, Finding finding, std::string explanation);

/// Says with which status, or by which signal, a command ended.
std::string describe_exit(int status);

}  // namespace orc::oracle
