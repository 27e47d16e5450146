#pragma once

#include "core/engine/interference/matrix_charts.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace fadescope {

class FigureList;
class GridPlot;
class NetworkPlot;
class TablePanel;

/// The pages that the Interference view has for a sounding. Its stack of pages owns them.
class SoundingPages {
    Q_DECLARE_TR_FUNCTIONS(SoundingPages)

public:
    SoundingPages();
    SoundingPages(const SoundingPages&) = delete;
    SoundingPages& operator=(const SoundingPages&) = delete;

    /// The network, the schedule and the messages.
    const std::vector<QWidget*>& pages() const { return m_pages; }
    NetworkPlot& network() const { return *m_network; }
    void show(const std::shared_ptr<const interference::MatrixDisplay>& display);

private:
    QWidget* newNetworkPage();
    QWidget* newSchedulePage();
    QWidget* newMessagePage();
    void decode();

    NetworkPlot* m_network;
    GridPlot* m_schedule;
    TablePanel *m_links, *m_methods, *m_typical, *m_reports;
    FigureList *m_prediction, *m_errors, *m_length, *m_overhead;
    QLineEdit* m_bytes;
    QLabel* m_decoded;
    std::vector<QWidget*> m_pages;
    std::shared_ptr<const interference::MatrixDisplay> m_display;
};

} // namespace fadescope
