#include "app/options/self_description.h"

#include <QStringList>
#include <boost/algorithm/string/join.hpp>

#include <iostream>

namespace fadescope {
namespace {

struct DescribedCommand {
    /// The words that lead to it, each after a slash. Empty for the program itself.
    QString path;
    const CLI::App* command;
};

std::vector<DescribedCommand> commandsOf(const CLI::App& command, const QString& path = {})
{
    std::vector<DescribedCommand> all{{path, &command}};
    for (const CLI::App* const inner : command.get_subcommands({}))
        std::ranges::copy(commandsOf(*inner, path + '/' + QString::fromStdString(inner->get_name())),
                          std::back_inserter(all));
    return all;
}

std::vector<const CLI::Option*> shownOptionsOf(const CLI::App& command)
{
    return command.get_options([](const CLI::Option* option) { return !option->get_group().empty(); });
}

QStringList namesOf(const CLI::Option& option)
{
    QStringList names;
    for (const std::string& name : option.get_lnames())
        names << "--" + QString::fromStdString(name);
    return names;
}

QString roffText(const QString& text)
{
    QString escaped;
    for (const QChar letter : text)
        escaped += letter == '\\'           ? QStringLiteral("\\e")
                   : letter == '-'          ? QStringLiteral("\\-")
                   : letter == '\n'         ? QStringLiteral("\n\\&")
                   : letter.unicode() > 127 ? QString::asprintf("\\[u%04X]", letter.unicode())
                                            : QString(letter);
    return "\\&" + escaped + '\n';
}

QString manualOf(const CLI::App& program, const QString& summary)
{
    const QString name = QString::fromStdString(program.get_name());
    const bool hasCommands = !program.get_subcommands({}).empty();
    QString page = ".TH " + name.toUpper() +
                   " 1 \"\" \"Fadescope " FADESCOPE_VERSION "\"\n.nh\n.ad l\n.SH NAME\n" + name + " \\- " +
                   summary + "\n.SH SYNOPSIS\n.B " + name + '\n' +
                   roffText(hasCommands ? "COMMAND [OPTIONS] [SOURCE]" : "[OPTIONS] [SOURCE...]");
    for (const auto& [path, command] : commandsOf(program)) {
        page += (path.isEmpty() ? ".SH DESCRIPTION" : ".SH" + QString(path).replace('/', ' ').toUpper()) +
                '\n' + roffText(QString::fromStdString(command->get_description()));
        for (const std::string& group : command->get_groups()) {
            QString entries;
            for (const CLI::Option* const option : shownOptionsOf(*command)) {
                const QString head =
                    option->nonpositional()
                        ? namesOf(*option).join(", ") + ' ' + QString::fromStdString(option->get_type_name())
                        : QString::fromStdString(option->get_name());
                if (option->get_group() == group)
                    entries += ".TP\n.B " + roffText(head.trimmed()) +
                               roffText(QString::fromStdString(option->get_description()));
            }
            page += entries.isEmpty() ? entries : ".SS " + roffText(QString::fromStdString(group)) + entries;
        }
        if (!command->get_footer().empty())
            page += ".PP\n" +
                    roffText(QString::fromStdString(command->get_footer())).replace("\n\\&", "\n.br\n\\&");
    }
    return page + ".SH SEE ALSO\n.BR " + (hasCommands ? "fadescope" : "fadescope\\-cli") + " (1)\n";
}

/// Shell code, the same for both shells: from the words in `typed`, it sets `commands` and `options`.
QString offersOf(const CLI::App& program)
{
    QStringList paths;
    QString cases;
    for (const auto& [path, command] : commandsOf(program)) {
        QStringList commands;
        QStringList options;
        for (const CLI::App* const inner : command->get_subcommands({}))
            commands << QString::fromStdString(inner->get_name());
        for (const CLI::Option* const option : shownOptionsOf(*command))
            options << namesOf(*option);
        // A batch takes a command, with that one's options.
        if (path == "/batch")
            commands << QString::fromStdString(boost::algorithm::join(batchCommandNames(), " "));
        paths << '"' + path + '"';
        cases += "    " + paths.back() + ") commands=(" + commands.join(' ') + ") options=(" +
                 options.join(' ') + ") ;;\n";
    }
    return "    local word at= commands=() options=()\n"
           "    for word in \"${typed[@]}\"; do\n"
           "        case ${at%/batch}/$word in " +
           paths.join('|') + ") at=${at%/batch}/$word ;; esac\n    done\n    case $at in\n" + cases +
           "    esac\n";
}

QString bashCompletionOf(const CLI::App& program)
{
    return QStringLiteral(R"sh(_%2() {
    local typed=("${COMP_WORDS[@]:1:COMP_CWORD-1}") current=${COMP_WORDS[COMP_CWORD]}
%3    [[ $current == -* ]] && commands=("${options[@]}")
    mapfile -t COMPREPLY < <(compgen -W "${commands[*]}" -- "$current")
}
complete -o default -F _%2 %1
)sh")
        .arg(QString::fromStdString(program.get_name()),
             QString::fromStdString(program.get_name()).replace('-', '_'), offersOf(program));
}

QString zshCompletionOf(const CLI::App& program)
{
    return QStringLiteral(R"sh(#compdef %1
() {
    local typed=("${(@)words[2,CURRENT-1]}")
%2    [[ $PREFIX == -* ]] && commands=("${offered[@]}")
    compadd -a commands || _files
}
)sh")
        // zsh has parameters of its own by both names.
        .arg(QString::fromStdString(program.get_name()), offersOf(program).replace("options=", "offered="))
        .replace("commands", "choices");
}

} // namespace

void addSelfDescriptionTo(CLI::App& program, const QString& summary)
{
    addOption(program, "--describe-as", "KIND", {}, {}, [&program, summary](const OptionValue& value) {
        const std::string& kind = value.text();
        std::cout << value
                         .oneOf(kind == "man"    ? std::optional(manualOf(program, summary))
                                : kind == "bash" ? std::optional(bashCompletionOf(program))
                                : kind == "zsh"  ? std::optional(zshCompletionOf(program))
                                                 : std::nullopt,
                                "man, bash, zsh")
                         .toStdString();
        throw CLI::Success();
    });
}

} // namespace fadescope
