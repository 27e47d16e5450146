#include "widgets/settings/route_settings.h"

#include "core/io/logs/log_values.h"
#include "core/io/tiles/tile_source.h"
#include "widgets/panels/labels.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QToolButton>

namespace fadescope {
namespace {

enum TileChoice { NoTiles, OpenStreetMapTiles, ServerTiles, FileTiles };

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

} // namespace fadescope
