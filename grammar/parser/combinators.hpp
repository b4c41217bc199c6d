#pragma once

// The few X3 parsers that the rules need beyond X3's own: they read tokens, build nodes and keep the limits.

#include <algorithm>
#include <boost/fusion/include/at_c.hpp>
#include <boost/fusion/include/vector.hpp>
#include <boost/spirit/home/x3/core.hpp>
#include <boost/spirit/home/x3/directive/expect.hpp>
#include <boost/spirit/home/x3/directive/matches.hpp>
#include <boost/spirit/home/x3/directive/omit.hpp>
#include <boost/spirit/home/x3/nonterminal.hpp>
#include <boost/spirit/home/x3/operator.hpp>
#include <utility>
#include <vector>

#include "grammar/limits.hpp"
#include "grammar/parser/progress.hpp"

namespace orc::grammar::parser {

namespace x3 = boost::spirit::x3;

using Iterator = const Token*;
using Context = x3::context<Progress, Progress>;

inline Span span_of_tokens(Iterator first, Iterator last) {
  return {first->span.source, first->span.begin, last == first ? first->span.begin : last[-1].span.end};
}

/// One token of the given kinds. No rule takes the last token, so none has to look out for the end.
template <class Attribute>
struct Terminal : x3::parser<Terminal<Attribute>> {
  using attribute_type = Attribute;
  static constexpr bool has_attribute = !std::is_same_v<Attribute, x3::unused_type>;

  constexpr explicit Terminal(TokenSet kinds) : kinds(kinds) {}

  template <class RuleContext, class Result>
  bool parse(Iterator& first, const Iterator& /*last*/, const Context& context, RuleContext& /*rule*/,
             Result& result) const {
    if (!kinds.has(first->kind)) {
      x3::get<Progress>(context).refuse(first, kinds);
      return false;
    }
    if constexpr (has_attribute) result = first;
    ++first;
    return true;
  }

  TokenSet kinds;
};

/// A token that only has to be there.
constexpr auto token(TokenKind kind) {
  return Terminal<x3::unused_type>({kind});
}

/// A token that is passed on to the builder.
constexpr auto one_of(TokenSet kinds) {
  return Terminal<const Token*>(kinds);
}

/// Reads nothing, and succeeds if its test of the next token and the dialect does.
template <class Test>
struct Check : x3::parser<Check<Test>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit Check(Test test) : test(test) {}

  template <class... Unused>
  bool parse(Iterator& first, const Iterator& /*last*/, const Context& context,
             const Unused&... /*unused*/) const {
    return test(first, x3::get<Progress>(context));
  }

  Test test;
};

struct SwitchIs {
  bool SyntaxOptions::* option;
  bool wanted;

  bool operator()(Iterator /*next*/, const Progress& progress) const {
    return progress.syntax->*option == wanted;
  }
};

/// The switches of the grammar: `when(option) >> rule` is a rule only in the dialects that set the option.
constexpr auto when(bool SyntaxOptions::* option) {
  return Check(SwitchIs{option, true});
}

constexpr auto unless(bool SyntaxOptions::* option) {
  return Check(SwitchIs{option, false});
}

struct IsOnSameLine {
  bool operator()(Iterator next, Progress& progress) const {
    if (next->starts_afresh) progress.refuse(next, {});
    return !next->starts_afresh;
  }
};

/// No line break that matters comes before the next token.
constexpr Check same_line{IsOnSameLine{}};

template <class Subject, class Node, class... Parts>
struct Build : x3::unary_parser<Subject, Build<Subject, Node, Parts...>> {
  using attribute_type = Node;
  using Builder = Node (*)(Span, Parts...);
  static constexpr bool has_attribute = true;

  constexpr Build(Builder builder, const Subject& subject)
      : x3::unary_parser<Subject, Build>(subject), builder(builder) {}

  template <class RuleContext, class Result>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext& /*rule*/,
             Result& result) const {
    const Iterator start = first;
    boost::fusion::vector<Parts...> parts;
    if (!this->subject.parse(first, last, context, x3::unused, as_attribute(parts))) return false;
    result = call_builder(span_of_tokens(start, first), parts, std::index_sequence_for<Parts...>());
    return true;
  }

  /// X3 wants a lone attribute bare, not in a sequence of one.
  static auto& as_attribute(boost::fusion::vector<Parts...>& parts) {
    if constexpr (sizeof...(Parts) == 0) {
      return x3::unused;
    } else if constexpr (sizeof...(Parts) == 1) {
      return boost::fusion::at_c<0>(parts);
    } else {
      return parts;
    }
  }

  template <std::size_t... index>
  Node call_builder(Span span, boost::fusion::vector<Parts...>& parts,
                    std::index_sequence<index...> /*all*/) const {
    return builder(span, std::move(boost::fusion::at_c<index>(parts))...);
  }

  Builder builder;
};

/// Reads `subject`, and gives the builder its span and its attributes.
template <class Subject, class Node, class... Parts>
constexpr auto build(Node (*builder)(Span, Parts...), const Subject& subject) {
  return Build<Subject, Node, Parts...>(builder, subject);
}

template <class Head, class Tail, class Node, class Link>
struct Chain : x3::parser<Chain<Head, Tail, Node, Link>> {
  using attribute_type = Node;
  using Folder = Node (*)(Span, Node, std::vector<Link>);
  static constexpr bool has_attribute = true;

  constexpr Chain(Folder fold, const Head& head, const Tail& tail, bool repeats)
      : fold(fold), head(head), tail(tail), repeats(repeats) {}

  template <class RuleContext>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext& /*rule*/,
             Node& node) const {
    Progress& progress = x3::get<Progress>(context);
    const std::size_t longest_beside = std::exchange(progress.longest_chain, 0);
    const Iterator start = first;
    const bool found = head.parse(first, last, context, x3::unused, node);
    std::vector<Link> links;
    for (Link link;
         found && (repeats || links.empty()) && tail.parse(first, last, context, x3::unused, link);) {
      links.push_back(std::exchange(link, {}));
      if (progress.longest_chain + links.size() > max_chain)
        throw TooHigh{TooHigh::Limit::Chain, first[-1].span};
    }
    progress.longest_chain = std::max(longest_beside, progress.longest_chain + links.size());
    if (!links.empty()) node = fold(span_of_tokens(start, first), std::move(node), std::move(links));
    return found;
  }

  Folder fold;
  Head head;
  Tail tail;
  bool repeats;
};

/// `head { tail }`, folded into one node.
template <class Head, class Tail, class Node, class Link>
constexpr auto chain(Node (*fold)(Span, Node, std::vector<Link>), const Head& head, const Tail& tail) {
  return Chain<Head, Tail, Node, Link>(fold, head, tail, true);
}

/// `head [ tail ]`, folded into one node.
template <class Head, class Tail, class Node, class Link>
constexpr auto at_most_once(Node (*fold)(Span, Node, std::vector<Link>), const Head& head, const Tail& tail) {
  return Chain<Head, Tail, Node, Link>(fold, head, tail, false);
}

template <class Subject>
struct Nested : x3::unary_parser<Subject, Nested<Subject>> {
  static constexpr bool is_pass_through_unary = true;

  constexpr explicit Nested(const Subject& subject) : x3::unary_parser<Subject, Nested>(subject) {}

  template <class RuleContext, class Result>
  bool parse(Iterator& first, const Iterator& last, const Context& context, RuleContext& rule,
             Result& result) const {
    Progress& progress = x3::get<Progress>(context);
    if (progress.nesting > max_nesting) throw TooHigh{TooHigh::Limit::Nesting, first->span};
    const bool is_else_if = progress.nesting > 0 && first->kind == kinds::If && first[-1].kind == kinds::Else;
    std::size_t& depth = is_else_if ? progress.else_ifs : progress.nesting;
    ++depth;
    if (progress.else_ifs > max_chain) throw TooHigh{TooHigh::Limit::ElseIf, first->span};
    const bool found = this->subject.parse(first, last, context, rule, result);
    --depth;
    return found;
  }
};

/// Counts one level of nesting. Every cycle of rules passes through this.
template <class Subject>
constexpr auto nested(const Subject& subject) {
  return Nested<Subject>(subject);
}

template <class Subject>
struct NotAhead : x3::unary_parser<Subject, NotAhead<Subject>> {
  using attribute_type = x3::unused_type;
  static constexpr bool has_attribute = false;

  constexpr explicit NotAhead(const Subject& subject) : x3::unary_parser<Subject, NotAhead>(subject) {}

  template <class... Unused>
  bool parse(Iterator first, const Iterator& last, const Context& context,
             const Unused&... /*unused*/) const {
    Progress& progress = x3::get<Progress>(context);
    const Progress before = progress;
    if (!this->subject.parse(first, last, context, x3::unused, x3::unused)) return true;
    progress = before;
    return false;
  }
};

/// Like `!subject`, but if the subject is there, an error is not placed within it.
template <class Subject>
constexpr auto not_ahead(const Subject& subject) {
  return NotAhead<Subject>(subject);
}

/// `opener item,* closer`, which is given back whole if any of it fails.
template <class Item>
constexpr auto list_of(TokenKind opener, const Item& item, TokenKind closer) {
  return token(opener) >> -(item % token(TokenKind::Comma)) >> token(closer);
}

}  // namespace orc::grammar::parser
