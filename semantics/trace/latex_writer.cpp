#include <fmt/core.h>

#include <algorithm>

#include "grammar/wording.hpp"
#include "semantics/trace/latex_text.hpp"
#include "semantics/trace/text_rows.hpp"
#include "semantics/trace/writers.hpp"

namespace orc::semantics {
namespace {

constexpr std::string_view document_opening = R"(\documentclass{article}
\usepackage[a4paper,margin=22mm]{geometry}
\usepackage{amsmath,color}
\begin{document}
)";

constexpr std::string_view fragment_opening = "% Needs \\usepackage{amsmath,color}.\n";

// Steps and inferences are paragraphs, not rows of a table, so that even one of them can break across pages.
constexpr std::string_view macros = R"(% To change the look, define any of these commands beforehand.
\providecommand{\OrcCode}[1]{{\usefont{OT1}{cmtt}{m}{n}#1}}
\providecommand{\OrcRule}[1]{{\normalfont\scshape#1}}
\providecommand{\OrcChanged}[1]{\textcolor[rgb]{0,0.25,0.7}{$[\![$#1$]\!]$}}
\providecommand{\OrcBreak}{\penalty200\relax}
\providecommand{\OrcUnicode}[1]{{\fboxsep1pt\,\fbox{\tiny U+#1}\,\OrcBreak}}
\providecommand{\OrcShaft}{\dimexpr60pt+0.06\linewidth\relax}
\providecommand{\OrcMargin}{\dimexpr\OrcShaft+24pt\relax}
\providecommand{\OrcRow}[2]{\par{\raggedright\leftskip\OrcMargin\noindent\llap{#1}#2\par}}
\providecommand{\OrcStart}[1]{\OrcRow{}{\OrcCode{#1}}}
% number, label, rule, term
\providecommand{\OrcStep}[4]{\par\smallskip\OrcRow{\makebox[\OrcMargin][l]{\makebox[1.4em][r]{\scriptsize#1}%
  \hfill\OrcArrow{#2}{#3}\hspace{0.7em}}}{\OrcCode{#4}}}
\providecommand{\OrcArrow}[2]{\makebox[0pt][l]{\raisebox{1.3ex}{\parbox[b]{\OrcShaft}{\centering
  \scriptsize\OrcCode{#1}}}}\makebox[0pt][l]{\raisebox{-1.1ex}{\makebox[\OrcShaft]{\scriptsize
  \OrcRule{#2}}}}\makebox[\OrcShaft]{\rightarrowfill}}
\providecommand{\OrcRemark}[1]{\par\nopagebreak\OrcRow{}{\footnotesize\itshape#1}}
\providecommand{\OrcFolded}[1]{\par\smallskip\OrcRow{}{\footnotesize\itshape(#1 inside the prelude)}}
\providecommand{\OrcGap}{\ }
\providecommand{\OrcJudgement}[3]{\OrcCode{#1}\OrcGap$\xrightarrow{\mbox{\scriptsize\OrcCode{#2}}}$\ \OrcCode{#3}}
% A proof is a chain. Each bar is as wide as the wider of the judgements above and below it.
\providecommand{\OrcProof}[1]{\par\medskip{\footnotesize\def\OrcAbove{0pt}#1\par}\bigskip}
\providecommand{\OrcRoom}{\dimexpr\linewidth-9.5em\relax}
\providecommand{\OrcCentred}[1]{\par{\leftskip0pt plus 1fil\rightskip9.5em plus 1fil\parfillskip0pt
  \noindent\strut#1\strut\par}}
\providecommand{\OrcBar}[2]{\dimen0=#2\relax\ifdim\dimen0>\OrcRoom\dimen0=\OrcRoom\fi
  \edef\OrcBelow{\the\dimen0}\ifdim\dimen0<\OrcAbove\dimen0=\OrcAbove\fi\let\OrcAbove\OrcBelow
  \par\penalty500\nointerlineskip\vskip2pt\hbox to\OrcRoom{\hss\vrule width\dimen0 height0.4pt
  \rlap{\smash{\lower0.5ex\hbox{\ \scriptsize\OrcRule{#1}}}}\hss}\nobreak\vskip2pt\nointerlineskip}
\providecommand{\OrcInference}[2]{\settowidth{\dimen2}{#2}%
  \ifdim\dimen2>\OrcRoom\OrcWideInference{#1}{#2}\else\OrcBar{#1}{\dimen2}\OrcCentred{#2}\fi}
\providecommand{\OrcWideInference}[2]{\OrcBar{#1}{\OrcRoom}\OrcCentred{\let\OrcGap\break#2}}
\providecommand{\OrcOmitted}[1]{\OrcCentred{$\vdots$\rlap{\quad\itshape#1}}}
\providecommand{\OrcNote}[1]{\par\medskip{\raggedright\noindent#1\par}}
\providecommand{\OrcLegend}[2]{\OrcRow{\footnotesize\OrcRule{#1}\hspace{0.7em}}{\footnotesize#2}}
)";

/// A longer label does not fit over an arrow. It is called ℓ there, and spelt out below.
constexpr std::size_t longest_arrow_label = 36;
/// TeX cannot measure a line of more than a few metres.
constexpr std::size_t longest_measured_judgement = 300;
constexpr std::size_t inferences_kept_at_each_end = 8;

std::string as_code(std::string_view text) {
  return "\\OrcCode{" + latex_text(text) + "}";
}

std::string marked_latex(const ShownTerm& term) {
  const std::string_view text = term.text;
  std::string latex;
  std::size_t done = 0;
  for (const auto& [begin, end] : term.marks) {
    latex += latex_text(text.substr(done, begin - done));
    latex += "%\n  \\OrcChanged{" + latex_text(text.substr(begin, end - begin)) + "}";
    done = end;
  }
  return latex + latex_text(text.substr(done));
}

/// One of our own sentences, in which the symbols of Orc are set as code.
std::string prose(std::string_view sentence) {
  std::string latex;
  while (!sentence.empty()) {
    const std::string_view word = sentence.substr(0, sentence.find(' '));
    sentence.remove_prefix(std::min(sentence.size(), word.size() + 1));
    if (!latex.empty()) latex += ' ';
    if (word.starts_with('`')) {
      latex += as_code(word.substr(1, word.size() - 2));
    } else {
      const bool is_code =
          word.find_first_of("<>|?⊥") != std::string::npos || word == ";" || word.starts_with("--");
      latex += is_code ? as_code(word) : std::string(word);
    }
  }
  return latex;
}

class LatexWriter final : public TraceWriter {
 public:
  LatexWriter(std::ostream& out, Replay replay, bool fragment)
      : out_(out), replay_(std::move(replay)), fragment_(fragment) {}

  void begin(const Tracer& tracer) override {
    out_ << (fragment_ ? fragment_opening : document_opening) << macros << '\n';
    if (!fragment_) out_ << "\\OrcNote{\\large A run of " << as_code(replay_.program) << "}\\bigskip\n";
    out_ << "\\par\\medskip\\begingroup\\small\\parskip0pt\n\\OrcStart{" << latex_text(tracer.term().text)
         << "}\n";
  }

  void step(const TracedStep& step, const Tracer& tracer) override {
    folded_steps(step.number - 1 - last_shown_);
    last_shown_ = step.number;
    long_labels_.clear();
    const auto* call = std::get_if<SiteCall>(&step.step.label);
    call_number_ = call == nullptr ? std::nullopt : std::optional(number_of(call->id));
    out_ << fmt::format("\\OrcStep{{{}}}{{{}}}{{{}}}{{{}}}\n", step.number, arrow_label(step.label),
                        entry_of(step.step.rule).name, marked_latex(step.term));
    if (!step.remark.empty()) remark(remark_latex(step));
    if (const std::string printed = printed_by(step, tracer.configuration()); !printed.empty())
      remark("prints " + as_code(printed));
    const std::string tree = proof(step.derivation);
    for (std::size_t i = 0; i < long_labels_.size(); ++i)
      remark(fmt::format("where $\\ell_{}$ is \\OrcCode{{{}}}", i + 1, label_latex(long_labels_[i])));
    out_ << tree;
    note_rules(step, rules_used_);
  }

  void end(TraceEnd end, const Tracer& tracer) override {
    folded_steps(tracer.steps_taken() - last_shown_);
    out_ << "\\OrcNote{" << prose(closing_sentence(end, tracer)) << "}\n";
    if (!fragment_) legend();
    out_ << "\\endgroup\n" << (fragment_ ? "" : "\\end{document}\n");
  }

 private:
  void remark(const std::string& latex) { out_ << "\\OrcRemark{" << latex << "}\n"; }

  static std::string remark_latex(const TracedStep& step) {
    if (step.remark_parts.empty()) return as_code(step.remark);
    std::string latex;
    for (const auto& [words, code] : step.remark_parts)
      latex += fmt::format("{}{} {}", latex.empty() ? "" : " ", words, as_code(code));
    return latex;
  }

  void folded_steps(std::uint64_t count) {
    if (count > 0) out_ << "\\OrcFolded{" << grammar::counted(count, "step") << "}\n";
  }

  /// The number of a call is set as a subscript.
  [[nodiscard]] std::string label_latex(std::string_view label) const {
    if (!call_number_) return latex_text(label);
    const std::string subscript = fmt::format("_{}(", *call_number_);
    const std::size_t at = label.find(subscript);
    return fmt::format("{}${{}}_{{{}}}$\\OrcBreak({}", latex_text(label.substr(0, at)), *call_number_,
                       latex_text(label.substr(at + subscript.size())));
  }

  std::string arrow_label(const std::string& label) {
    if (label.size() <= longest_arrow_label) return label_latex(label);
    auto known = std::ranges::find(long_labels_, label);
    if (known == long_labels_.end()) known = long_labels_.insert(known, label);
    return fmt::format("$\\ell_{}$", known - long_labels_.begin() + 1);
  }

  std::string proof(const std::vector<Judgement>& chain) {
    if (chain.empty()) return "";
    constexpr std::size_t kept = inferences_kept_at_each_end;
    const std::size_t omitted = chain.size() > 3 * kept ? chain.size() - (2 * kept) : 0;
    std::string latex = "\\OrcProof{%\n";
    for (std::size_t i = 0; i < chain.size(); ++i) {
      if (i < kept || i >= kept + omitted) {
        latex += inference(chain[i]);
      } else if (i == kept) {
        latex += "  \\OrcOmitted{" + grammar::counted(omitted, "more inference") + "}\n";
      }
    }
    return latex + "}\n";
  }

  std::string inference(const Judgement& line) {
    const bool is_wide = line.source.size() + line.target.size() > longest_measured_judgement;
    return fmt::format("  \\Orc{}Inference{{{}}}{{\\OrcJudgement{{{}}}{{{}}}{{{}}}}}\n",
                       is_wide ? "Wide" : "", entry_of(line.rule).name, latex_text(line.source),
                       arrow_label(line.label), latex_text(line.target));
  }

  void legend() {
    out_ << "\\medskip\n\\OrcLegend{\\OrcChanged{\\,$\\cdot$\\,}}{the part that a step changed}\n";
    for (const Rule rule : rules_used_)
      out_ << fmt::format("\\OrcLegend{{{}}}{{{}}}\n", entry_of(rule).name, prose(entry_of(rule).summary));
    out_ << "\\OrcNote{\\footnotesize To repeat this run: " << as_code(replay_.command) << "}\n";
  }

  std::ostream& out_;
  Replay replay_;
  bool fragment_;
  std::uint64_t last_shown_ = 0;
  std::vector<Rule> rules_used_;

  // Of the current step.
  std::vector<std::string> long_labels_;
  std::optional<std::uint64_t> call_number_;
};

}  // namespace

std::unique_ptr<TraceWriter> latex_writer(std::ostream& out, Replay replay, bool fragment) {
  return std::make_unique<LatexWriter>(out, std::move(replay), fragment);
}

}  // namespace orc::semantics
