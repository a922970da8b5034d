#include "driver/grammar/mark.h"

#include "driver/command_line.h"
#include "grammar/mark/blank_sheet.h"
#include "grammar/mark/marking.h"
#include "grammar/messages.h"

#include <fmt/format.h>

namespace tric::grammar {
namespace {

/// The kind of section that the options ask for, or "".
std::string_view requestedKind(const Options& options) {
    if (!options.method)
        return options.goals.empty() ? "" : "grammar";
    if (!llvm::is_contained(sectionKinds, options.method->kind->name))
        throw UsageError("'mark' knows the tables of ll1, op, lr0, slr1, lalr1 and lr1");
    return options.method->kind->name;
}

/// An option that applied to nothing would let wrong work pass.
void rejectIdleOptions(const Options& options, llvm::ArrayRef<Section> sections) {
    const auto has = [&](std::string_view kind) {
        return llvm::any_of(sections, [&](const Section& each) { return each.kind == kind; });
    };
    if (!options.goals.empty() && !has("grammar"))
        throw UsageError("--steps applies to a rewritten grammar, and the answers have none");
    if (options.method && !has(options.method->kind->name))
        throw UsageError(fmt::format(
            "--method names a table, and the answers have no [{}] section{}",
            options.method->kind->name, has("grammar") ? "; a grammar's goals go in --steps" : ""));
}

void requireOperatorGrammar(const Job& job) {
    const std::string obstacle = makePrecedence(job.grammar, job.options.limits)->obstacle();
    if (!obstacle.empty())
        throw UsageError("there is no precedence table to fill in; this is " + obstacle);
}

/// %nonassoc takes sentences such as `a < b < c` out of the language.
Grammar withNonassocApplied(const Job& job) {
    const bool hasNonassoc = llvm::any_of(job.grammar.terminals(), [&](SymbolId terminal) {
        return job.grammar.symbol(terminal).precedence.associativity == Associativity::Neither;
    });
    TransformContext context{job.options.limits};
    return hasNonassoc ? layerByPrecedence(job.grammar, context) : job.grammar;
}

class Marker {
public:
    explicit Marker(const Job& job)
        : job_(job), sources_(job.remarks.sources()),
          file_(sources_.load(job.options.answersPath.value())) {}

    bool markAll(Document& document) {
        bool isRight = true;
        json::Array sections;
        try {
            const std::vector<Section> written = readSections(file_, requestedKind(job_.options));
            rejectIdleOptions(job_.options, written);
            for (const Section& section : written) {
                Marks marks = mark(section);
                isRight &= marks.mistakes.empty();
                sections.push_back(report(section, std::move(marks), document));
            }
        } catch (const ReadError& error) {
            diagnostics_.report(error.diagnostic);
        }
        job_.remarks.report(diagnostics_);
        if (diagnostics_.hasErrors())
            throw UsageError(
                "nothing was marked; with no answers file, 'mark' prints a sheet to fill in");
        document.json = json::Object{{"correct", isRight}, {"sections", std::move(sections)}};
        return isRight;
    }

private:
    Marks mark(const Section& section) {
        const Limits& limits = job_.options.limits;
        if (section.kind == "sets")
            return markSets(job_.grammar, section, limits);
        if (section.kind == "ll1")
            return markLlTable(job_.grammar, section, limits);
        if (section.kind == "grammar")
            return markGrammar(section);
        if (section.kind != "op")
            return markLrTable(
                job_.grammar,
                buildAutomaton(job_.grammar, MethodChoice::named(section.kind), limits), section,
                limits);
        requireOperatorGrammar(job_);
        return markPrecedenceTable(job_.grammar, section);
    }

    /// The original's terminals tell how to cut an answer that has no spaces.
    std::optional<Grammar> readAnswer(const SourceFile& file) {
        ReadOptions options{.emptyWord = job_.options.reading.emptyWord};
        for (const Notation notation : job_.options.reading.notations)
            if (!isOfAnotherTool(notation))
                options.notations.push_back(notation);
        for (const SymbolId terminal : llvm::drop_begin(job_.grammar.terminals()))
            options.terminals.push_back(job_.grammar.name(terminal));
        std::optional<Reading> reading = recognizeGrammar(file, options, diagnostics_);
        if (!reading)
            return std::nullopt;
        job_.remarks.assume(file.name(), reading->assumptions);
        return std::move(reading->grammar);
    }

    Marks markGrammar(const Section& section) {
        // A copy with the other sections blanked out keeps the lines' numbers.
        std::string text(file_.text());
        const SourceRange kept{section.lines.front().begin, section.lines.back().range().end};
        for (SourceLocation at = file_.start(); at < file_.end(); ++at)
            if (char& byte = text[at - file_.start()];
                byte != '\n' && (at < kept.begin || at >= kept.end))
                byte = ' ';
        const std::optional<Grammar> answer = readAnswer(sources_.add(file_.name(), text));
        if (!answer)
            return {};

        std::vector<Piece> goals = section.goals;
        for (const std::string_view goal : job_.options.goals)
            goals.push_back({goal, section.place.begin});
        const bool isLayered =
            llvm::any_of(goals, [](const Piece& goal) { return goal.text == "precedence"; });
        Marks marks =
            markLanguage(isLayered ? withNonassocApplied(job_) : job_.grammar, *answer,
                         job_.options.sentences.maxLength.value_or(SIZE_MAX), job_.options.limits);
        for (const Piece& name : goals) {
            const Goal* goal = llvm::find_if(allGoals(), [&](const Goal& each) {
                return name.text == llvm::StringRef(each.name);
            });
            if (goal == allGoals().end())
                failAt(name.range(), diag::unknownGoal,
                       fmt::format(
                           "{}",
                           fmt::join(llvm::map_range(allGoals(), std::mem_fn(&Goal::name)), ", ")));
            if (auto obstacle = goal->findObstacle(*answer, job_.options.limits))
                marks.mistakes.push_back(std::move(*obstacle));
        }
        return marks;
    }

    json::Object report(const Section& section, Marks marks, Document& document) const {
        std::ranges::stable_sort(marks.mistakes, {}, &Mistake::place);
        Lines lines;
        json::Array mistakes;
        for (const auto& [place, entry, reason] : marks.mistakes) {
            const auto [line, column] = sources_.position(place);
            lines.lines.push_back(fmt::format("{}:{}: {} {}", file_.name(), line, entry, reason));
            mistakes.push_back(json::Object{
                {"line", line}, {"column", column}, {"entry", entry}, {"reason", reason}});
        }
        const std::string summary = fmt::format(
            "{}.{}",
            marks.mistakes.empty() ? "No mistakes" : counted(marks.mistakes.size(), "mistake"),
            marks.remark.empty() ? "" : " " + marks.remark);
        document.add(Paragraph{fmt::format("[{}] {}", section.kind, summary)});
        if (!lines.lines.empty())
            document.add(std::move(lines));

        json::Object result{
            {"kind", section.kind}, {"summary", summary}, {"mistakes", std::move(mistakes)}};
        if (marks.difference)
            result["difference"] = *marks.difference;
        if (marks.agreesUpTo)
            result["agrees_up_to"] = *marks.agreesUpTo;
        return result;
    }

    const Job& job_;
    SourceManager& sources_;
    const SourceFile& file_;
    Diagnostics diagnostics_;
};

} // namespace

bool markAnswers(const Job& job, Document& document) {
    return Marker(job).markAll(document);
}

void writeBlankSheet(const Job& job, llvm::raw_ostream& out) {
    const std::string_view kind = requestedKind(job.options);
    if (kind == "op")
        requireOperatorGrammar(job);
    BlankSection section(job.grammar, kind.empty() ? "sets" : kind);
    if (kind == "grammar")
        for (const std::string_view goal : job.options.goals)
            section.heading += fmt::format(" {}", goal);
    if (job.options.format->name == "text") {
        out << sheetHeading(job.grammar) << section.text();
        return;
    }
    Document document{.json = section.json()};
    json::Array rules;
    for (const RuleId id : job.grammar.userRules())
        rules.push_back(job.grammar.ruleText(id));
    document.json["rules"] = std::move(rules);
    job.remarks.addJson(document);
    document::writeJson(document, out);
}

} // namespace tric::grammar
