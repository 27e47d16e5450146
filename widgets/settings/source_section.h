#pragma once

#include "widgets/settings/section.h"

class QLabel;

namespace fadescope {

class FigureList;

/// What is open.
class SourceSection : public Section {
    Q_OBJECT

public:
    SourceSection();

    void present(const Snapshot& snapshot) override;

signals:
    /// The user wants to correct the format, the rate or the centre.
    void changeRequested();

private:
    QToolButton* m_change;
    QLabel* m_name;
    FigureList* m_figures;
};

/// A file's name without its folder.
QString shortSourceName(const std::string& name);

} // namespace fadescope
