#include "app/cli/console.h"

#include "core/engine/notice_text.h"
#include "core/sim/demos.h"

#include <QElapsedTimer>

#include <iostream>
#include <unistd.h>

namespace fadescope {
namespace {

/// A file's own text may hold line breaks, or a terminal's escape codes.
std::string printable(QString text)
{
    for (QChar& letter : text)
        letter = letter.category() == QChar::Other_Control ? QChar(' ') : letter;
    return text.toStdString();
}

} // namespace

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

void Console::printWarnings(const Notices& warnings)
{
    for (const Notice& warning : warnings)
        std::cerr << printable(tr("warning: %1").arg(noticeText(warning)) +
                               (warning.code == NoticeCode::SeveralStreams
                                    ? ' ' + tr("--stream picks another.")
                                    : QString()))
                  << '\n';
}

void Console::printError(const Notice& error)
{
    QString text = tr("error: %1").arg(noticeText(error));
    if (error.code == NoticeCode::UnknownRate || error.code == NoticeCode::StreamNeedsRate)
        text += ' ' + tr("Add --rate, such as --rate 2.4M.");
    else if (error.code == NoticeCode::UnknownFormat || error.code == NoticeCode::StreamNeedsFormat)
        text += ' ' + tr("For example: --format cs16 --rate 2.4M.");
    else if (error.code == NoticeCode::UnknownFormatLike)
        text += ' ' +
                tr("For example: --format %1 --rate 2.4M.").arg(QString::fromStdString(error.values.back()));
    else if (error.code == NoticeCode::CalibrationNeedsGain)
        text += ' ' + tr("Add --gain.");
    else if (error.code == NoticeCode::CalibrationNeedsCenter)
        text += ' ' + tr("Add --center.");
    else if (error.code == NoticeCode::RadioSilent)
        text += ' ' + tr("--timeout allows a longer silence.");
    else if (error.code == NoticeCode::OutputExists)
        text += ' ' + tr("--overwrite replaces it.");
    else if (error.code == NoticeCode::WhichColumn)
        text += ' ' + tr("Add --column.");
    else if (error.code == NoticeCode::UnknownColumns)
        text += ' ' + tr("Add --map, such as --map rsrp=COLUMN.");
    else if (error.code == NoticeCode::SoundingUncalibrated)
        text += ' ' + tr("Add --full-scale.");
    else if (error.code == NoticeCode::NeedsInput)
        text += ' ' + tr("Add --input.");
    else if (error.code == NoticeCode::NeedsCalibration)
        text += ' ' + tr("Add --full-scale, or --cold and --enr.");
    else if (error.code == NoticeCode::CalibrationNeedsTuning)
        text += ' ' + tr("Add --center and --gain.");
    std::cerr << printable(text) << '\n';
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
