#include "widgets/dialogs/columns_dialog.h"

#include "core/engine/survey/survey_text.h"
#include "widgets/panels/labels.h"
#include "widgets/settings/section.h"

#include <QtWidgets>

namespace fadescope {

ColumnsDialog::ColumnsDialog(survey::TablePreview preview, QWidget* parent)
    : QDialog(parent), m_preview(std::move(preview)), m_dateOrder(new QComboBox), m_technology(new QComboBox),
      m_problem(mutedLabel())
{
    setWindowTitle(tr("Columns"));
    QLabel* const introduction = plainLabel(
        tr("Say what the columns of %1 hold. Tables with the same header will be read the same way.")
            .arg(QString::fromStdString(Path(m_preview.name).filename().string())));
    introduction->setWordWrap(true);
    m_dateOrder->addItems({tr("As the dates show"), tr("Day first"), tr("Month first")});
    m_dateOrder->setCurrentIndex(m_preview.choices.dateOrder ? toInt(*m_preview.choices.dateOrder) + 1 : 0);
    m_technology->addItem(tr("As the columns show"));
    for (const auto& [technology, name] : survey::technologyNames)
        m_technology->addItem(survey::SurveyText::title(technology), toInt(technology));
    m_technology->setCurrentIndex(
        m_preview.choices.technology ? m_technology->findData(toInt(*m_preview.choices.technology)) : 0);
    auto* const options = new QHBoxLayout;
    for (const auto& [text, list] :
         {std::pair(tr("&Dates:"), m_dateOrder), std::pair(tr("&Technology:"), m_technology)}) {
        auto* const label = new QLabel(text);
        label->setBuddy(list);
        options->addWidget(label);
        options->addWidget(list);
        options->addSpacing(12);
    }
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_open = buttons->addButton(tr("&Open"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    options->addWidget(buttons, 1);
    auto* const column = new QVBoxLayout(this);
    column->addWidget(introduction);
    column->addWidget(newTable(), 1);
    column->addWidget(m_problem);
    column->addLayout(options);
    resize(62 * fontMetrics().height(), 29 * fontMetrics().height());
    check();
}

QWidget* ColumnsDialog::newTable()
{
    constexpr int mostColumns = 600;
    constexpr int longestText = 80;
    const int columns = std::min(mostColumns, toInt(m_preview.names.size()));
    auto* const table = new QTableWidget(toInt(m_preview.rows.size()) + 1, columns);
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionMode(QAbstractItemView::NoSelection);
    table->setTabKeyNavigation(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table->horizontalHeader()->setMinimumSectionSize(9 * fontMetrics().height());
    const auto itemOf = [](const std::string& text) {
        return new QTableWidgetItem(QString::fromStdString(text).left(longestText));
    };
    for (int column = 0; column < columns; ++column) {
        table->setHorizontalHeaderItem(column, itemOf(m_preview.names[column]));
        table->setCellWidget(0, column, newFieldList(column));
        for (int row = 0; row < std::ssize(m_preview.rows); ++row)
            if (column < std::ssize(m_preview.rows[row]))
                table->setItem(row + 1, column, itemOf(m_preview.rows[row][column]));
    }
    table->resizeColumnsToContents();
    table->setRowHeight(0, m_fields.front()->sizeHint().height() + 2);
    return table;
}

QComboBox* ColumnsDialog::newFieldList(int column)
{
    const std::vector<std::pair<QString, QString>> fields{{tr("–"), ""},
                                                          {tr("Time"), "time"},
                                                          {tr("Date"), "date"},
                                                          {tr("Latitude"), "latitude"},
                                                          {tr("Longitude"), "longitude"},
                                                          {tr("RSRP"), "rsrp"},
                                                          {tr("RSRQ"), "rsrq"},
                                                          {tr("SINR"), "sinr"},
                                                          {tr("RSSI"), "rssi"},
                                                          {tr("RSCP"), "rscp"},
                                                          {tr("Ec/No"), "ecno"},
                                                          {tr("RxLev"), "rxlev"},
                                                          {tr("Level"), "level"},
                                                          {tr("Quality"), "quality"},
                                                          {tr("Path loss"), "loss"},
                                                          {tr("Distance"), "distance"},
                                                          {tr("Distance in km"), "distance_km"},
                                                          {tr("Technology"), "technology"},
                                                          {tr("Channel"), "channel"},
                                                          {tr("Frequency"), "frequency"},
                                                          {tr("PCI or code"), "pci"},
                                                          {tr("Cell identity"), "cell_id"},
                                                          {tr("Is serving"), "serving"}};
    QComboBox* const list = m_fields.emplace_back(new SideBarChoice("column-" + QString::number(column + 1)));
    list->setAccessibleName(QString::fromStdString(m_preview.names[column]));
    list->setMaxVisibleItems(24);
    for (const auto& [title, field] : fields)
        list->addItem(title, field);
    for (int number = 1; number <= 6; ++number) {
        list->addItem(tr("Neighbour %1 PCI").arg(number), QString("n%1_pci").arg(number));
        list->addItem(tr("Neighbour %1 level").arg(number), QString("n%1_level").arg(number));
    }
    const QString present = QString::fromStdString(m_preview.fields[column]);
    if (list->findData(present) < 0)
        list->addItem(present.toUpper().replace('_', ' '), present);
    list->setCurrentIndex(list->findData(present));
    connect(list, &QComboBox::currentIndexChanged, this, [this, list] {
        // A field has one column.
        for (QComboBox* const other : m_fields)
            if (other != list && list->currentIndex() > 0 && other->currentData() == list->currentData())
                other->setCurrentIndex(0);
        check();
    });
    return list;
}

void ColumnsDialog::check()
{
    const auto has = [this](std::initializer_list<survey::Field> wanted) {
        return std::ranges::any_of(m_fields, [&](const QComboBox* list) {
            const auto meaning = survey::meaningOfName(list->currentData().toString().toStdString());
            return meaning && meaning->neighbourSet.empty() && std::ranges::count(wanted, meaning->field) > 0;
        });
    };
    using enum survey::Field;
    m_problem->setText(
        !has({Level, Rssi})
            ? tr("Choose the column of the level: RSRP, RSSI, RSCP, RxLev, Level or Path loss.")
        : has({Latitude}) != has({Longitude}) ? tr("A position needs both a latitude and a longitude.")
                                              : QString());
    m_open->setEnabled(m_problem->text().isEmpty());
}

survey::ColumnChoices ColumnsDialog::choices() const
{
    survey::ColumnChoices chosen;
    for (std::size_t column = 0; column < m_fields.size(); ++column) {
        const std::string field = m_fields[column]->currentData().toString().toStdString();
        const std::string number = '#' + std::to_string(column + 1);
        const bool wasChosen = std::ranges::any_of(m_preview.choices.uses, [&](const survey::ColumnUse& use) {
            return use.column == number ||
                   survey::squashedName(use.column) == survey::squashedName(m_preview.names[column]);
        });
        if (wasChosen || field != m_preview.fields[column])
            chosen.uses.push_back({field.empty() ? std::string(survey::ignoredField) : field, number});
    }
    if (m_dateOrder->currentIndex() > 0)
        chosen.dateOrder = static_cast<DateOrder>(m_dateOrder->currentIndex() - 1);
    if (m_technology->currentIndex() > 0)
        chosen.technology = static_cast<survey::Technology>(m_technology->currentData().toInt());
    return chosen;
}

} // namespace fadescope
