#include "widgets/report/report_pdf.h"

#include "widgets/report/report_html.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QTextBlock>
#include <QTextTable>

namespace fadescope {
namespace {

constexpr int footerPixels = 40;

struct PdfText {
    Q_DECLARE_TR_FUNCTIONS(PdfText)
};

/// The last block that has to share a page with `first`: past any headings, a short table or a long one's
/// start.
QTextBlock companionOf(const QTextBlock& first)
{
    constexpr int mostRowsTogether = 14;
    QTextBlock block = first;
    while (block.next().isValid() && (block.blockFormat().headingLevel() > 0 || block.length() == 1))
        block = block.next();
    // A sentence under a heading introduces what follows it.
    const bool isSentence = block != first && QTextCursor(block).currentTable() == nullptr &&
                            !block.text().contains(QChar::ObjectReplacementCharacter);
    if (isSentence && block.next().isValid() && block.next().blockFormat().headingLevel() == 0)
        block = block.next();
    const QTextTable* const table = QTextCursor(block).currentTable();
    if (table == nullptr)
        return block;
    return table->cellAt(table->rows() <= mostRowsTogether ? table->rows() - 1 : 3, 0)
        .lastCursorPosition()
        .block();
}

/// QTextDocument would leave a heading at the foot of a page, and split any table.
void keepPartsTogether(QTextDocument& document)
{
    const auto pageOf = [&](const QTextBlock& block, bool atItsEnd) {
        const QRectF area = document.documentLayout()->blockBoundingRect(block);
        return toInt(
            std::floor((atItsEnd ? area.bottom() - 1 : area.top() + 1) / document.pageSize().height()));
    };
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextTable* const table = cursor.currentTable();
        const bool startsTable = table != nullptr && table->firstPosition() == block.position();
        if (!startsTable && block.blockFormat().headingLevel() == 0)
            continue;
        const QTextBlock last = companionOf(block);
        if (pageOf(block, false) != pageOf(last, true)) {
            if (startsTable) {
                QTextTableFormat format = table->format();
                format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
                table->setFormat(format);
            } else {
                QTextBlockFormat format;
                format.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
                cursor.mergeBlockFormat(format);
            }
            document.pageCount();
        }
        block = last;
    }
}

void paintPage(QPainter& painter, const QTextDocument& document, int page, const QString& footer)
{
    const QSizeF size = document.pageSize();
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = QRectF(QPointF(0, page * size.height()), size);
    context.palette.setColor(QPalette::Text, Qt::black);
    painter.save();
    painter.translate(-context.clip.topLeft());
    painter.setClipRect(context.clip);
    document.documentLayout()->draw(&painter, context);
    painter.restore();

    QFont small = document.defaultFont();
    small.setPixelSize(11);
    painter.setFont(small);
    painter.setPen(QColor(0x5a6472));
    const QRectF line(0, size.height(), size.width(), footerPixels);
    painter.drawText(line, Qt::AlignBottom | Qt::AlignLeft,
                     QFontMetricsF(small).elidedText(footer, Qt::ElideRight, 0.8 * size.width()));
    painter.drawText(line, Qt::AlignBottom | Qt::AlignRight,
                     PdfText::tr("Page %1 of %2").arg(page + 1).arg(document.pageCount()));
}

} // namespace

QByteArray pdfFileOf(const Report& report, const std::vector<QImage>& pictures, const Progress& progress)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter writer(&bytes);
    writer.setTitle(report.title);
    writer.setCreator("Fadescope " FADESCOPE_VERSION);
    writer.setPageSize(QPageSize(QPageSize::A4));
    writer.setPageMargins({15, 15, 15, 10}, QPageLayout::Millimeter);
    // Two pictures fill a line, and rounding must not wrap it.
    constexpr double widthPixels = Report::widthPixels + 2;
    const double scale = writer.width() / widthPixels;

    QTextDocument document;
    QFont font = document.defaultFont();
    // Ligatures would hide words from a search.
    font.setStyleStrategy(QFont::PreferNoShaping);
    font.setHintingPreference(QFont::PreferNoHinting);
    document.setDefaultFont(font);
    document.setUseDesignMetrics(true);
    document.setDocumentMargin(0);
    PictureAddresses addresses;
    for (const QImage& picture : pictures)
        addresses.push_back(picture.isNull() ? QString() : "picture:" + QString::number(addresses.size()));
    document.setHtml(htmlOf(report, addresses));
    for (std::size_t place = 0; place < pictures.size(); ++place)
        document.addResource(QTextDocument::ImageResource, addresses[place], pictures[place]);
    document.setPageSize({widthPixels, std::floor(writer.height() / scale) - footerPixels});
    document.pageCount();
    keepPartsTogether(document);

    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.scale(scale, scale);
    for (int page = 0; page < document.pageCount(); ++page) {
        progress.throwIfCancelled();
        if (page > 0)
            writer.newPage();
        paintPage(painter, document, page, report.title + " · " + report.subtitle);
    }
    painter.end();
    return bytes.data();
}

} // namespace fadescope
