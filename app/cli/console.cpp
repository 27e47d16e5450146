#include "app/cli/console.h"

#include "core/engine/notice_text.h"
#include "core/sim/demos.h"

#include <QElapsedTimer>

#include <iostream>
#include <unistd.h>

namespace fadescope {

void Console::printFigures(const QString& title, const Figures& figures)
{
    qsizetype labelWidth = 20;
    for (const Figure& figure : figures)
        labelWidth = std::max(labelWidth, figure.label.size());
    std::cout << printable(title) << '\n';
    for (const Figure& figure : figures)
        std::cout << "  " << printable(figure.label.leftJustified(labelWidth) + ' ' + figure.value) << '\n';
}

void Console::printTable(const QString& title, const Table& table, Index mostRows)
{
    const Index rows = std::min(table.rows, mostRows);
    std::vector<QString> lines(rows + 1);
    for (int column = 0; column < std::ssize(table.columns); ++column) {
        QStringList cells{QString::fromStdString(table.columns[column].title)};
        for (Index row = 0; row < rows; ++row)
            cells << QString::fromStdString(displayText(table.cell(row, column), table.columns[column]));
        const qsizetype width = std::ranges::max(cells, {}, &QString::size).size();
        for (Index line = 0; line <= rows; ++line)
            lines[line] += "  " + cells[line].rightJustified(width);
    }
    std::cout << printable(title) << '\n';
    for (const QString& line : lines)
        std::cout << printable(line) << '\n';
    if (rows < table.rows)
        std::cout << "  " << printable(tr("… and %1 more, which --json lists.").arg(table.rows - rows))
                  << '\n';
}

void Console::flushOutput()
{
    if (!std::cout.flush())
        throw Failure(NoticeCode::WriteFailed, {"stdout", std::generic_category().message(errno)});
}

QString Console::sourceHelp()
{
    return tr("A recording (SigMF, WAV, raw IQ, sdriq, iq.tar, NumPy, MATLAB, CSV and more), or demo:NAME "
              "(%1); or live: soapy:ARGS, rtl_tcp://HOST:PORT, "
              "zmq://HOST:PORT, - (standard input), replay:FILE, demo:radio, demo:channel")
        .arg(QString::fromStdString(namesIn(sim::demos)));
}

QString Console::jsonHelp()
{
    return tr("Print one JSON object, and nothing else");
}

ProgressBar::ProgressBar()
{
    if (::isatty(STDERR_FILENO) == 0)
        return;
    QElapsedTimer sinceShown;
    sinceShown.start();
    m_progress.listener = [this, sinceShown](double share) mutable {
        constexpr int width = 40;
        if (sinceShown.elapsed() < 200)
            return;
        sinceShown.restart();
        m_isShown = true;
        const int filled = toInt(share * width);
        std::cerr << "\r[" << std::string(filled, '#') << std::string(width - filled, ' ') << "] "
                  << toInt(100 * share) << " %";
    };
}

ProgressBar::~ProgressBar()
{
    if (m_isShown)
        std::cerr << "\r\033[K";
}

} // namespace fadescope
