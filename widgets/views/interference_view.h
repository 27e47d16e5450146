#pragma once

#include "widgets/views/sounding_pages.h"
#include "widgets/views/view.h"

class QStackedWidget;

namespace fadescope {

class ChartPlot;
class MatrixSection;
class MessageBar;
class PagePicker;
class SoundingSection;
class StandIn;

/// Who interferes with whom: the matrix, its worst pairs and PCI conflicts, and the steps of a sounding.
class InterferenceView : public View {
    Q_OBJECT

public:
    InterferenceView();

    MatrixSection& section() const { return *m_section; }
    SoundingSection& soundingSection() const { return *m_soundingSection; }
    NetworkPlot& network() const { return m_sounding.network(); }
    void showResult(std::shared_ptr<const interference::MatrixDisplay> display);
    /// Takes the place of the result.
    void showText(const QString& text);
    /// Says what to open.
    void showNothing();

    void present(const SharedSnapshot& /*snapshot*/) override {}
    void dropSource() override {}
    QWidget* settings() const override { return m_sideBar; }
    std::optional<Figures> headline() const override;
    JsonWriter jsonWriter() const override;
    void addExportActionsTo(QMenu& menu) override;

signals:
    void shown();
    /// `part` goes into the file's name.
    void tableExportRequested(const QString& part, const fadescope::Table& table);
    void recordingsRequested(const fadescope::interference::SoundingPlan& plan,
                             const fadescope::sim::SoundingAir& air);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* newMatrixPage();
    void showPage();
    /// By its place among the matrix's pairs.
    void pick(int pair);
    void showPicked();

    MatrixSection* m_section;
    SoundingSection* m_soundingSection;
    QWidget* m_sideBar;
    MessageBar* m_warnings;
    PagePicker* m_picker;
    QStackedWidget* m_pages;
    StandIn* m_standIn;
    GridPlot* m_heatMap;
    TablePanel* m_worstPairs;
    TablePanel* m_conflicts;
    QLabel* m_pairText;
    QLabel* m_denominator;
    ChartPlot* m_distribution;
    ChartPlot* m_whereabouts;
    SoundingPages m_sounding;
    std::shared_ptr<const interference::MatrixDisplay> m_display;
    /// The ids of a victim and an interferer, which stay picked while results change. Else the worst shows.
    std::pair<std::string, std::string> m_picked;
};

} // namespace fadescope
