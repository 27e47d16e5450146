#include "widgets/settings/cell_section.h"

#include <QFormLayout>

namespace fadescope {
namespace {

/// As parseNumberList() reads it.
QString numberListText(const std::vector<int>& numbers)
{
    QStringList parts;
    for (std::size_t first = 0, last = 0; first < numbers.size(); first = ++last) {
        const int step = first + 1 < numbers.size() ? numbers[first + 1] - numbers[first] : 1;
        while (last + 1 < numbers.size() && numbers[last + 1] - numbers[last] == step)
            ++last;
        QStringList range{QString::number(numbers[first]), QString::number(numbers[last]),
                          QString::number(step)};
        parts.append(range.first(last == first ? 1 : step == 1 ? 2 : 3).join(':'));
    }
    return parts.join(", ");
}

} // namespace

CellSection::CellSection()
    : Section(tr("Cells")), m_standard(newChoice("cell-standard")), m_blocks(newChoice("cell-blocks")),
      m_prefix(newChoice("cell-prefix"))
{
    m_standard->addItems({tr("Automatic"), tr("LTE"), tr("802.16e")});
    m_blocks->addItem(tr("The cell’s"));
    for (const int blocks : cells::lte::bandwidthsInBlocks)
        m_blocks->addItem(tr("%1 blocks").arg(blocks), blocks);
    for (const auto& [ratio, name] : cells::wimax::prefixNames)
        m_prefix->addItem(QString::fromLatin1(name.data(), std::ssize(name)), ratio);
    addRow(tr("Standard"), m_standard, tr("The air interface to search for."));
    addRow(tr("Bandwidth"), m_blocks,
           tr("The resource blocks over which LTE is measured, from the middle of the carrier."));
    addRow(tr("Prefix"), m_prefix, tr("The cyclic prefix of 802.16. Mobile WiMAX has 1/8."));
    m_preambles = addText("cell-preambles", tr("Series file"), tr("none"),
                          tr("The path of a table of 802.16 series. Of the FFT sizes 512 and 2048, only the "
                             "first is built in."));
    m_subcarriers = addText("cell-subcarriers", tr("Subcarriers"), tr("such as 86:935:3"),
                            tr("Burst RSSI of these 802.16 subcarriers, counted from the lowest: "
                               "FIRST:LAST:STEP, and more after a comma."));
    m_symbols = addText("cell-symbols", tr("Symbols"), tr("0, the preamble"),
                        tr("And of these symbols of each frame, such as 1:12."));
    for (const QComboBox* const choice : {m_standard, m_blocks, m_prefix})
        connect(choice, &QComboBox::activated, this, &CellSection::takeFields);
    setSettings({});
}

QLineEdit* CellSection::addText(const QString& name, const QString& label, const QString& placeholder,
                                const QString& help)
{
    auto* const edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setPlaceholderText(placeholder);
    addRow(label, edit, help);
    connect(edit, &QLineEdit::editingFinished, this, &CellSection::takeFields);
    return edit;
}

void CellSection::takeFields()
{
    using cells::wimax::Allocation;
    CellSettings settings{.preambleFile = m_preambles->text().trimmed().toStdString(),
                          .prefixRatio = m_prefix->currentData().toDouble()};
    if (m_standard->currentIndex() > 0)
        settings.standard = cells::Standard(m_standard->currentIndex() - 1);
    if (m_blocks->currentIndex() > 0)
        settings.resourceBlocks = m_blocks->currentData().toInt();
    for (const auto& [edit, list] :
         {std::pair(m_subcarriers, &Allocation::subcarriers), {m_symbols, &Allocation::symbols}}) {
        if (edit->text().trimmed().isEmpty())
            continue;
        const auto numbers = parseNumberList(edit->text().toStdString(), Allocation::greatestNumber);
        if (!numbers) {
            emit rejected(tr("“%1” is no list of numbers up to %2, such as 86:935:3 or 1:12, 20.")
                              .arg(edit->text())
                              .arg(Allocation::greatestNumber));
            return;
        }
        (settings.allocation ? *settings.allocation : settings.allocation.emplace()).*list = *numbers;
    }
    m_settings = settings;
    emit edited();
}

void CellSection::setSettings(const CellSettings& settings)
{
    m_settings = settings;
    m_standard->setCurrentIndex(settings.standard ? toInt(*settings.standard) + 1 : 0);
    if (settings.resourceBlocks && m_blocks->findData(*settings.resourceBlocks) < 0)
        m_blocks->addItem(tr("%1 blocks").arg(*settings.resourceBlocks), *settings.resourceBlocks);
    m_blocks->setCurrentIndex(settings.resourceBlocks ? m_blocks->findData(*settings.resourceBlocks) : 0);
    m_prefix->setCurrentIndex(m_prefix->findData(settings.prefixRatio));
    m_preambles->setText(QString::fromStdString(settings.preambleFile));
    m_subcarriers->setText(settings.allocation ? numberListText(settings.allocation->subcarriers)
                                               : QString());
    m_symbols->setText(settings.allocation ? numberListText(settings.allocation->symbols) : QString());
    showRowsFor(std::nullopt);
}

void CellSection::showRowsFor(std::optional<cells::Standard> found)
{
    const std::optional<cells::Standard> standard = m_settings.standard ? m_settings.standard : found;
    form().setRowVisible(m_blocks, standard != cells::Standard::Wimax);
    for (QWidget* const field :
         std::initializer_list<QWidget*>{m_prefix, m_preambles, m_subcarriers, m_symbols})
        form().setRowVisible(field, standard != cells::Standard::Lte || m_settings.allocation);
}

} // namespace fadescope
