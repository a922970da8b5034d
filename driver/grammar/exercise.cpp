#include "driver/grammar/exercise.h"

#include "driver/command_line.h"
#include "grammar/exercise/exercise.h"
#include "grammar/generate/grammar_text.h"
#include "support/files.h"

#include <fmt/format.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/xxhash.h>

namespace tric::grammar {
namespace {

enum class Part : std::uint8_t { Questions, Solutions, Grammar, Blank, Key };
constexpr std::string_view partNames[] = {"questions", "solutions", "grammar", "blank", "key"};

ClassRequest requestOf(const Options& options) {
    constexpr unsigned largestK = 3;
    ClassRequest request{.k = options.k.value_or(2)};
    if (request.k < 2 || request.k > largestK)
        throw UsageError(
            "an exercise takes -k2 or -k3; for one token, name a method such as ll1 or lr1");
    const std::vector<std::string_view> names = classNames();
    // The sheet says LALR(1), and so may the instructor.
    const auto classOf = [&](llvm::StringRef written) {
        std::string name = written.lower();
        std::erase_if(name, [](char each) { return each == '(' || each == ')'; });
        return names[choose("class", name, names)];
    };
    std::ranges::transform(options.exercise.is, std::back_inserter(request.is), classOf);
    std::ranges::transform(options.exercise.isNot, std::back_inserter(request.isNot), classOf);
    if (request.is.empty() && request.isNot.empty())
        throw UsageError("'exercise' needs a class of grammars, as in --is=lalr1 --is-not=slr1");
    if (const std::string reason = request.findContradiction(); !reason.empty())
        throw UsageError("there is no such grammar: " + reason);
    return request;
}

Grammar invent(const ClassRequest& request, std::uint64_t seed) {
    std::optional<Grammar> grammar = inventGrammar(request, seed);
    if (!grammar)
        throw UsageError(
            "no grammar of at most ten rules was found in all those classes; there may "
            "be none, so ask for fewer of them");
    return std::move(*grammar);
}

std::string grammarText(const Grammar& grammar) {
    return llvm::join(grammarLines(grammar), "\n") + '\n';
}

void writePart(const Exercise& exercise, Part part, const std::string& title,
               const document::Format& format, const BareJob& job, const std::string& path) {
    writeFile(path, [&](llvm::raw_ostream& out) {
        if (part >= Part::Grammar) {
            out << (part == Part::Grammar ? grammarText(exercise.grammar())
                    : part == Part::Blank ? exercise.blankSheet()
                                          : exercise.key());
            return;
        }
        Document document{.title = title};
        document.add(Heading{title});
        exercise.addQuestions(document);
        if (part == Part::Solutions)
            exercise.addSolutions(document);
        document.json["rules"] = rulesJson(exercise.grammar());
        document.json["grammar"] = grammarText(exercise.grammar());
        job.remarks.addJson(document);
        format.write(document, out);
    });
}

struct Student {
    std::string name;
    /// The name, with nothing in it that a file system or a shell gives a meaning to.
    std::string folder;
};

std::vector<Student> readStudents(const SourceFile& file) {
    constexpr std::size_t longestName = 200;
    std::vector<Student> students;
    std::map<std::string, std::size_t> lines;
    std::size_t line = 0;
    for (const llvm::StringRef text : llvm::split(file.text(), '\n')) {
        ++line;
        if (text.trim().empty())
            continue;
        std::string folder = text.trim().str();
        for (char& each : folder)
            each = llvm::isASCII(each) && !llvm::isAlnum(each) ? ' ' : each;
        llvm::SmallVector<llvm::StringRef> words;
        llvm::SplitString(folder, words);
        const Student& student =
            students.emplace_back(Student{text.trim().str(), llvm::join(words, "-")});
        if (words.empty() || student.name.size() > longestName || !json::isUTF8(student.name))
            throw UsageError(fmt::format("{}:{}: expected one name, in UTF-8", file.name(), line));
        // Some file systems do not tell capitals from small letters.
        if (const auto [entry, isNew] =
                lines.emplace(llvm::StringRef(student.folder).lower(), line);
            !isNew)
            throw UsageError(fmt::format(
                "{}:{}: this name gets the same folder as that on line {}; add a number to one",
                file.name(), line, entry->second));
    }
    if (students.empty())
        throw UsageError(fmt::format("{} has no names; write one on each line", file.name()));
    return students;
}

/// The seed comes from the name, so a student who joins later changes nobody's exercise.
void writeForClass(const BareJob& job, const ClassRequest& request, std::uint64_t seed) {
    constexpr std::pair<std::string_view, std::string_view> extensions[] = {
        {"text", "txt"}, {"markdown", "md"}, {"latex", "tex"}, {"html", "html"}, {"json", "json"}};
    const Options& options = job.options;
    const std::string extension(
        std::ranges::find(extensions, options.format->name,
                          &std::pair<std::string_view, std::string_view>::first)
            ->second);
    std::set<std::string> taken;
    const std::vector<Student> students =
        readStudents(job.remarks.sources().load(options.exercise.studentsPath.value()));
    for (const Student& student : students) {
        std::uint64_t own = llvm::xxh3_64bits(fmt::format("{} {}", seed, student.name));
        Grammar grammar = invent(request, own);
        while (!taken.insert(grammarText(grammar)).second)
            grammar = invent(request, ++own);
        const Exercise exercise(std::move(grammar), request);

        const auto write = [&](std::string_view audience, const std::string& name, Part part) {
            const std::string folder =
                fmt::format("{}/{}/{}", options.exercise.folder.value(), audience, student.folder);
            if (const std::error_code error = llvm::sys::fs::create_directories(folder))
                throw FileError(
                    fmt::format("cannot make the folder '{}': {}", folder, error.message()));
            writePart(exercise, part, "Exercise for " + student.name, *options.format, job,
                      folder + "/" + name);
        };
        write("students", "questions." + extension, Part::Questions);
        write("students", "answers.txt", Part::Blank);
        write("instructor", "exercise.grammar", Part::Grammar);
        write("instructor", "solutions." + extension, Part::Solutions);
        write("instructor", "key.txt", Part::Key);
    }
    llvm::outs() << fmt::format("Wrote {0}. Hand out {1}/students, and keep {1}/instructor.\n",
                                counted(students.size(), "exercise"),
                                options.exercise.folder.value());
}

} // namespace

std::optional<bool> makeExercises(const BareJob& job) {
    const Options& options = job.options;
    const ExerciseOptions& wishes = options.exercise;
    const ClassRequest request = requestOf(options);
    const std::uint64_t seed = options.sentences.seed.value_or(1);
    if (options.format->name == "dot" || options.format->name == "svg")
        throw UsageError("an exercise is text, markdown, latex, html or json");
    if (wishes.studentsPath || wishes.folder) {
        if (!wishes.studentsPath || wishes.folder.value_or("").empty() || wishes.part ||
            options.output != "-")
            throw UsageError("--students and --folder go together, and without --part or -o");
        writeForClass(job, request, seed);
        return true;
    }
    const auto part =
        static_cast<Part>(choose("part", wishes.part.value_or("solutions"), partNames));
    if (part >= Part::Grammar && options.format->name != "text")
        throw UsageError("the grammar, the blank sheet and the key are always text");
    writePart(Exercise(invent(request, seed), request), part, fmt::format("Exercise {}", seed),
              *options.format, job, options.output);
    return true;
}

} // namespace tric::grammar
