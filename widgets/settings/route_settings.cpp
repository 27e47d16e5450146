#include "widgets/settings/route_settings.h"

#include "core/engine/survey/survey_text.h"
#include "core/io/logs/log_values.h"
#include "core/io/tiles/tile_source.h"
#include "widgets/panels/labels.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QToolButton>

#include <set>

namespace fadescope {
namespace {

enum TileChoice { NoTiles, OpenStreetMapTiles, ServerTiles, FileTiles };

using ListItems = std::vector<std::pair<QString, QVariant>>;

void refillList(QComboBox& list, const ListItems& items, bool keepsChoice)
{
    const QVariant chosen = list.currentData();
    list.clear();
    for (const auto& [text, value] : items)
        list.addItem(text, value);
    list.setCurrentIndex(keepsChoice ? std::max(0, list.findData(chosen)) : 0);
}

template <typename Value>
std::optional<Value> chosenIn(const QComboBox& list)
{
    return list.currentData().isValid() ? std::optional(static_cast<Value>(list.currentData().toInt()))
                                        : std::nullopt;
}

} // namespace

class RouteSettings::Group : public Section {
public:
    Group(const QString& title, std::vector<RoutePage> shownOn, RouteSettings& owner)
        : Section(title), pages(std::move(shownOn)), m_owner(owner)
    {
    }

    using Section::addRow;
    using Section::addTitleButton;
    using Section::form;

    void present(const Snapshot& /*snapshot*/) override {}
    QComboBox* addList(const QString& name, const QString& label, const QStringList& items,
                       const QString& help)
    {
        QComboBox* const list = newChoice(name);
        list->addItems(items);
        addRow(label, list, help);
        connect(list, &QComboBox::activated, &m_owner, &RouteSettings::edited);
        return list;
    }
    QuantityEdit* addNumber(const QString& name, const QString& label, Unit unit, QuantityEdit::Sign sign,
                            const QString& usual, const QString& help)
    {
        auto* const edit = new QuantityEdit(name, unit, sign, usual);
        addRow(label, edit, help);
        connect(edit, &QuantityEdit::entered, &m_owner, &RouteSettings::edited);
        return edit;
    }

    /// Empty for all.
    std::vector<RoutePage> pages;

private:
    RouteSettings& m_owner;
};

RouteSettings::RouteSettings()
{
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(8);
    addSources();
    addSelection();
    addBaseMap();
    addThresholds();
    addModels();
    connect(this, &RouteSettings::edited, this, [this] { showSectionsOf(m_page); });
    showSectionsOf(RoutePage::Map);
}

RouteSettings::Group& RouteSettings::addGroup(const QString& title, std::vector<RoutePage> pages)
{
    Group* const group = m_groups.emplace_back(new Group(title, std::move(pages), *this));
    layout()->addWidget(group);
    connect(group, &Section::rejected, this, &RouteSettings::rejected);
    return *group;
}

void RouteSettings::addSources()
{
    Group& logs = addGroup(tr("Logs"), {});
    QToolButton* const columns = logs.addTitleButton(tr("Columns…"));
    columns->setObjectName("route-columns");
    columns->setToolTip(tr("Say which column is which"));
    QToolButton* const add = logs.addTitleButton(tr("Add…"));
    add->setObjectName("route-add");
    add->setToolTip(tr("Add logs, a table of sites, or a GPX or NMEA track"));
    connect(columns, &QToolButton::clicked, this, &RouteSettings::columnsRequested);
    connect(add, &QToolButton::clicked, this, &RouteSettings::addRequested);
    logs.form().addRow(m_names = new ElidedLabel);
    logs.form().addRow(m_rows = mutedLabel());
    m_rows->setWordWrap(true);

    Group& compared = addGroup(tr("Compare"), {RoutePage::Compare});
    m_before =
        compared.addList("route-before", tr("Before"), {}, tr("The drive that the other is held against."));
    m_after = compared.addList("route-after", tr("After"), {},
                               tr("The map shows this one’s values less the first’s."));
}

void RouteSettings::addSelection()
{
    using enum RoutePage;
    using enum QuantityEdit::Sign;
    Group& shown = addGroup(tr("Show"), {Map, Statistics, Cells, PathLoss, Compare});
    m_metric =
        shown.addList("route-metric", tr("Metric"), {}, tr("For the map, the plots and the path loss."));
    m_colour = shown.addList("route-colour", tr("Colour by"), {tr("Metric"), tr("Serving cell")},
                             tr("What the map’s colours stand for."));
    m_log = shown.addList("route-log", tr("Log"), {}, tr("Only this log’s samples count."));
    m_technology =
        shown.addList("route-technology", tr("Technology"), {}, tr("Only samples of this technology count."));
    m_carrier = shown.addList("route-carrier", tr("Carrier"), {}, tr("Only samples on this channel count."));
    m_cell = shown.addList("route-cell", tr("Cell"), {}, tr("Only samples that this cell serves count."));
    m_binKind =
        shown.addList("route-bins", tr("Bin by"), {tr("Nothing"), tr("Time"), tr("Distance"), tr("Grid")},
                      tr("Bins of distance or of a grid keep a stop at a red light from dominating."));
    m_binSeconds = shown.addNumber("route-bin-time", tr("Bin size"), Unit::Seconds, Positive, tr("5 s"),
                                   tr("How long a bin is."));
    m_binMeters = shown.addNumber("route-bin-length", tr("Bin size"), Unit::Meters, Positive, tr("25 m"),
                                  tr("How long or wide a bin is."));
    m_averaging = shown.addList("route-average", tr("Mean of"), {tr("Decibels"), tr("Milliwatts")},
                                tr("Rayleigh fading puts the two 2.5 dB apart."));
}

void RouteSettings::addBaseMap()
{
    Group& base = addGroup(tr("Base map"), {RoutePage::Map, RoutePage::Compare});
    m_tiles = new SideBarChoice("route-tiles");
    m_tiles->addItems({tr("None"), tr("OpenStreetMap"), tr("Tile server"), tr("MBTiles file…")});
    base.addRow(tr("Tiles"), m_tiles, tr("A server that is asked for tiles learns where you drove."));
    m_tileAddress = new QLineEdit;
    m_tileAddress->setObjectName("route-tile-address");
    m_tileAddress->setPlaceholderText(tr("https://…/{z}/{x}/{y}.png"));
    base.addRow(tr("Address"), m_tileAddress, tr("With {z}, {x} and {y}; or the path of an MBTiles file."));
    connect(m_tiles, &QComboBox::activated, this, &RouteSettings::chooseTiles);
    connect(m_tileAddress, &QLineEdit::editingFinished, this,
            [this] { emit tileAddressChosen(m_tileAddress->text().trimmed()); });
}

void RouteSettings::chooseTiles()
{
    m_tileAddress->setText(
        m_tiles->currentIndex() == OpenStreetMapTiles ? QString::fromUtf8(openStreetMapTiles) : QString());
    showSectionsOf(m_page);
    emit tileAddressChosen(m_tileAddress->text());
    if (m_tiles->currentIndex() == ServerTiles)
        m_tileAddress->setFocus();
    if (m_tiles->currentIndex() != FileTiles)
        return;
    auto* const dialog = new QFileDialog(this, tr("Open Map Tiles"), {}, tr("MBTiles (*.mbtiles)"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    connect(dialog, &QFileDialog::fileSelected, m_tileAddress, &QLineEdit::setText);
    connect(dialog, &QFileDialog::fileSelected, this, &RouteSettings::tileAddressChosen);
    dialog->open();
}

void RouteSettings::setTileAddress(const QString& address)
{
    m_tileAddress->setText(address);
    m_tiles->setCurrentIndex(address.isEmpty()                             ? NoTiles
                             : address.toStdString() == openStreetMapTiles ? OpenStreetMapTiles
                             : address.startsWith("http")                  ? ServerTiles
                                                                           : FileTiles);
    showSectionsOf(m_page);
}

void RouteSettings::addThresholds()
{
    using enum QuantityEdit::Sign;
    Group& limits = addGroup(tr("Thresholds"), {RoutePage::Map, RoutePage::Statistics});
    m_weak = limits.addNumber(
        "route-weak", tr("Weak under"), Unit::Dbm, Any, tr("by technology"),
        tr("Usually −110 dBm for RSRP, −100 for RSCP and RxLev, −80 for Wi-Fi and −120 for LoRa."));
    m_strong = limits.addNumber("route-strong", tr("Strong from"), Unit::Decibels, NotNegative,
                                tr("15 dB over that"),
                                tr("Poor quality is a finding only where the signal is strong."));
    m_poorSinr = limits.addNumber("route-sinr", tr("Poor SINR"), Unit::Decibels, Any, tr("0 dB"),
                                  tr("Quality is poor below this."));
    m_poorQuality = limits.addNumber("route-quality", tr("Poor RSRQ"), Unit::Decibels, Any,
                                     tr("−15; Ec/No −14"), tr("For samples without a SINR."));
    m_polluters =
        limits.addNumber("route-polluters", tr("Polluters"), Unit::None, Positive, tr("3; UMTS 4"),
                         tr("So many cells of one carrier, close to the best, are pilot pollution."));
    m_window = limits.addNumber("route-window", tr("Within"), Unit::Decibels, NotNegative, tr("6 dB"),
                                tr("How close to the best cell."));
    m_pingPong = limits.addNumber("route-ping-pong", tr("Ping-pong"), Unit::Seconds, NotNegative, tr("5 s"),
                                  tr("A handover back to the last cell within this time."));
    m_overshoot = limits.addNumber(
        "route-overshoot", tr("Overshoot"), Unit::None, Positive, tr("3; past 1 km 2"),
        tr("A cell’s distance over that of the three nearest other masts. It needs a site table."));
}

void RouteSettings::addModels()
{
    using enum QuantityEdit::Sign;
    Group& models = addGroup(tr("Site and models"), {RoutePage::PathLoss});
    m_site = new QLineEdit;
    m_site->setObjectName("route-site");
    m_site->setPlaceholderText(tr("latitude, longitude"));
    models.addRow(tr("One site at"), m_site,
                  tr("In degrees, such as 48.15, 11.2. It takes the place of a site table."));
    connect(m_site, &QLineEdit::editingFinished, this, [this] {
        const survey::Place place = survey::placeInText(m_site->text().trimmed().toStdString());
        if (!place.isKnown() && !m_site->text().trimmed().isEmpty())
            emit rejected(tr("A site needs a latitude and a longitude in degrees, such as 48.15, 11.2."));
        else
            emit siteTyped(place.isKnown() ? std::optional(place) : std::nullopt);
    });
    m_frequency = models.addNumber("route-frequency", tr("Frequency"), Unit::Hertz, Positive,
                                   tr("the channel’s"), tr("The planning models need it."));
    m_baseHeight = models.addNumber("route-base", tr("Mast height"), Unit::Meters, Positive,
                                    tr("the sites’, or 30 m"), tr("For the planning models."));
    m_mobileHeight = models.addNumber("route-mobile", tr("Own height"), Unit::Meters, Positive, tr("1.5 m"),
                                      tr("Of the receiving antenna."));
    m_eirp = models.addNumber(
        "route-eirp", tr("EIRP"), Unit::Dbm, Any, tr("what fits"),
        tr("For RSRP, of one resource element. Without it, each model is moved to the levels’ mean."));
}

void RouteSettings::offer(const survey::Survey& offered, std::optional<survey::Place> site, bool keepsChoices)
{
    using namespace survey;
    constexpr std::size_t mostListed = 2000;
    ListItems logs;
    QStringList names;
    Index rows = 0;
    for (const Log& log : offered.logs) {
        names << SurveyText::nameOf(log);
        logs.emplace_back(tr("%1: %2").arg(QString::number(names.size()), names.back()), toInt(logs.size()));
        rows += log.rows;
    }
    m_names->setText(names.size() == 1 ? names.front() : tr("%1 logs").arg(names.size()));
    m_names->setToolTip(plainToolTip(names.join('\n')));
    m_rows->setText(offered.sites.empty() ? tr("%1 rows, no sites").arg(rows)
                                          : tr("%1 rows, %2 sites").arg(rows).arg(offered.sites.size()));
    const bool comparedBefore = keepsChoices && m_after->count() > 1;
    refillList(*m_before, logs, comparedBefore);
    refillList(*m_after, logs, comparedBefore);
    m_after->setCurrentIndex(comparedBefore ? m_after->currentIndex() : std::min(1, m_after->count() - 1));

    std::set<Technology> technologies;
    std::set<int> channels;
    std::set<std::tuple<int, int, std::string>> ids;
    for (const Cell& cell : offered.cells) {
        technologies.insert(cell.technology);
        channels.insert(cell.channel);
        if (ids.size() < mostListed)
            ids.emplace(cell.channel, cell.code, cell.id());
    }
    channels.erase(none);
    const ListItems all{{tr("All"), QVariant()}};
    logs.insert(logs.begin(), all.front());
    ListItems technologyItems = all, channelItems = all, cellItems = all;
    for (const Technology technology : technologies)
        technologyItems.emplace_back(SurveyText::title(technology), toInt(technology));
    for (auto channel = channels.begin(); channel != channels.end() && channelItems.size() < mostListed;
         ++channel)
        channelItems.emplace_back(QString::number(*channel), *channel);
    for (const auto& [channel, code, id] : ids)
        cellItems.emplace_back(QString::fromStdString(id), QString::fromStdString(id));
    refillList(*m_log, logs, keepsChoices);
    refillList(*m_technology, technologyItems, keepsChoices);
    refillList(*m_carrier, channelItems, keepsChoices);
    refillList(*m_cell, cellItems, keepsChoices);
    if (!keepsChoices) {
        m_metric->clear();
        m_binKind->setCurrentIndex(0);
        for (QuantityEdit* const edit : {m_frequency, m_eirp, m_weak})
            edit->clear();
    }
    m_site->setText(site ? QString::fromStdString(formatNumber(site->latitudeDegrees(), 9) + ", " +
                                                  formatNumber(site->longitudeDegrees(), 9))
                         : QString());
    showSectionsOf(m_page);
}

void RouteSettings::offerMetrics(const survey::SurveyReport& report)
{
    m_metric->clear();
    for (const survey::MetricValues& one : report.metrics)
        m_metric->addItem(survey::SurveyText::title(*one.metric), toInt(one.metric->value));
    m_metric->setCurrentIndex(report.metric != nullptr ? m_metric->findData(toInt(report.metric->value)) : 0);
}

void RouteSettings::showSectionsOf(RoutePage page)
{
    m_page = page;
    const auto binKind = static_cast<survey::BinKind>(m_binKind->currentIndex());
    const auto showRow = [](QWidget* field, bool isShown) {
        static_cast<Group*>(field->parentWidget())->form().setRowVisible(field, isShown);
    };
    showRow(m_colour, page == RoutePage::Map && m_cell->count() > 1);
    showRow(m_log, m_log->count() > 2 && page != RoutePage::Compare);
    for (QComboBox* const filter : {m_technology, m_carrier, m_cell})
        showRow(filter, filter->count() > 2 || filter->currentIndex() > 0);
    showRow(m_binSeconds, binKind == survey::BinKind::Time);
    showRow(m_binMeters, binKind > survey::BinKind::Time);
    showRow(m_averaging, binKind != survey::BinKind::None);
    showRow(m_tileAddress, m_tiles->currentIndex() >= ServerTiles);
    for (Group* const group : m_groups)
        group->setVisible(m_log->count() > 0 &&
                          (group->pages.empty() || std::ranges::count(group->pages, page) > 0));
}

survey::SurveySettings RouteSettings::settings() const
{
    using namespace survey;
    const auto binKind = static_cast<BinKind>(m_binKind->currentIndex());
    const std::optional<double> binSize = (binKind == BinKind::Time ? m_binSeconds : m_binMeters)->value();
    const Thresholds usual;
    SurveySettings chosen{
        {{},
         m_page == RoutePage::Compare ? std::nullopt : chosenIn<int>(*m_log),
         chosenIn<Technology>(*m_technology),
         chosenIn<int>(*m_carrier),
         m_cell->currentData().toString().toStdString()},
        {binKind, binSize ? std::optional(std::max(*binSize, 1e-3)) : std::nullopt,
         static_cast<Averaging>(m_averaging->currentIndex())},
        chosenIn<Metric>(*m_metric),
        {m_weak->value(), m_strong->value().value_or(usual.strongMarginDb), m_poorSinr->value(),
         m_poorQuality->value(),
         m_polluters->value() ? std::optional(toInt(std::clamp(*m_polluters->value(), 2.0, 100.0)))
                              : std::nullopt,
         m_window->value().value_or(usual.windowDb), m_pingPong->value().value_or(usual.pingPongSeconds),
         m_overshoot->value()},
        {m_frequency->value(), m_baseHeight->value(), m_mobileHeight->value(), m_eirp->value()}};
    if (m_page == RoutePage::Compare && m_before->currentIndex() != m_after->currentIndex())
        chosen.compared = {m_before->currentIndex(), m_after->currentIndex()};
    return chosen;
}

void RouteSettings::setSettings(const survey::SurveySettings& settings, bool coloursByCell)
{
    using namespace survey;
    const auto choose = [](QComboBox* list, const QString& text, const QVariant& value) {
        if (list->findData(value) < 0)
            list->addItem(text, value);
        list->setCurrentIndex(list->findData(value));
    };
    const Filter& filter = settings.filter;
    m_log->setCurrentIndex(std::max(0, m_log->findData(filter.log.value_or(none))));
    if (filter.technology)
        choose(m_technology, SurveyText::title(*filter.technology), toInt(*filter.technology));
    if (filter.channel)
        choose(m_carrier, QString::number(*filter.channel), *filter.channel);
    if (const QString id = QString::fromStdString(filter.cell); !id.isEmpty())
        choose(m_cell, id, id);
    if (settings.metric)
        choose(m_metric, {}, toInt(*settings.metric));
    if (settings.compared &&
        std::max(settings.compared->first, settings.compared->second) < m_before->count()) {
        m_before->setCurrentIndex(settings.compared->first);
        m_after->setCurrentIndex(settings.compared->second);
    }
    m_colour->setCurrentIndex(coloursByCell ? 1 : 0);
    m_binKind->setCurrentIndex(toInt(settings.binning.kind));
    (settings.binning.kind == BinKind::Time ? m_binSeconds : m_binMeters)->setValue(settings.binning.size);
    m_averaging->setCurrentIndex(toInt(settings.binning.averaging));

    const Thresholds& limits = settings.thresholds;
    const auto unlessUsual = [&](double Thresholds::*limit) {
        return limits.*limit == Thresholds().*limit ? std::nullopt : std::optional(limits.*limit);
    };
    m_weak->setValue(limits.weakLevel);
    m_strong->setValue(unlessUsual(&Thresholds::strongMarginDb));
    m_poorSinr->setValue(limits.poorSinrDb);
    m_poorQuality->setValue(limits.poorQualityDb);
    m_polluters->setValue(limits.pollutingCells);
    m_window->setValue(unlessUsual(&Thresholds::windowDb));
    m_pingPong->setValue(unlessUsual(&Thresholds::pingPongSeconds));
    m_overshoot->setValue(limits.overshootRatio);
    m_frequency->setValue(settings.path.frequencyHz);
    m_baseHeight->setValue(settings.path.baseHeightMeters);
    m_mobileHeight->setValue(settings.path.mobileHeightMeters);
    m_eirp->setValue(settings.path.eirpDbm);
    showSectionsOf(m_page);
}

bool RouteSettings::coloursByCell() const
{
    return m_colour->currentIndex() == 1 && m_cell->count() > 1;
}

void RouteSettings::filterByCell(const QString& id)
{
    m_cell->setCurrentIndex(std::max(0, m_cell->findData(id)));
    emit edited();
}

} // namespace fadescope
