#pragma once

#include "core/engine/survey/survey_report.h"
#include "widgets/settings/section.h"

class QLabel;

namespace fadescope {

enum class RoutePage { Map, Statistics, Cells, PathLoss, Compare, Import };

/// The side bar of the Route view.
class RouteSettings : public QWidget {
    Q_OBJECT

public:
    RouteSettings();

    /// Offers what this survey has. Filters last if `keepsChoices`, and thresholds always.
    void offer(const survey::Survey& offered, std::optional<survey::Place> site, bool keepsChoices);
    void offerMetrics(const survey::SurveyReport& report);
    void showSectionsOf(RoutePage page);
    /// With no stretch of time, which is the timeline's.
    survey::SurveySettings settings() const;
    /// After offer(). A filter that the survey has nothing for is kept, and lets nothing through.
    void setSettings(const survey::SurveySettings& settings, bool coloursByCell);
    bool coloursByCell() const;
    void filterByCell(const QString& id);
    /// Empty for none.
    void setTileAddress(const QString& address);

signals:
    void edited();
    void rejected(const QString& reason);
    void addRequested();
    void columnsRequested();
    /// Empty: the sites are those of the tables.
    void siteTyped(std::optional<fadescope::survey::Place> place);
    void tileAddressChosen(const QString& address);

private:
    class Group;

    Group& addGroup(const QString& title, std::vector<RoutePage> pages);
    void addSources();
    void addSelection();
    void addBaseMap();
    void addThresholds();
    void addModels();
    void chooseTiles();

    std::vector<Group*> m_groups;
    RoutePage m_page = RoutePage::Map;
    QLabel* m_names = nullptr;
    QLabel* m_rows = nullptr;
    QLineEdit* m_site = nullptr;
    QLineEdit* m_tileAddress = nullptr;
    QComboBox *m_metric = nullptr, *m_colour = nullptr, *m_log = nullptr, *m_technology = nullptr,
              *m_carrier = nullptr, *m_cell = nullptr, *m_binKind = nullptr, *m_averaging = nullptr,
              *m_tiles = nullptr, *m_before = nullptr, *m_after = nullptr;
    QuantityEdit *m_binSeconds = nullptr, *m_binMeters = nullptr, *m_weak = nullptr, *m_strong = nullptr,
                 *m_poorSinr = nullptr, *m_poorQuality = nullptr, *m_polluters = nullptr, *m_window = nullptr,
                 *m_pingPong = nullptr, *m_overshoot = nullptr, *m_frequency = nullptr,
                 *m_baseHeight = nullptr, *m_mobileHeight = nullptr, *m_eirp = nullptr;
};

} // namespace fadescope
