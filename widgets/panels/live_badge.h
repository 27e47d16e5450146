#pragma once

#include "core/engine/live/session.h"

#include <QWidget>

namespace fadescope {

/// One line on a live source: a coloured word for its state, then what is being recorded, logged and lost.
class LiveBadge : public QWidget {
    Q_OBJECT

public:
    LiveBadge();

    void present(const LiveStatus& status, const LogStatus& log, bool isPaused);
    void clear();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class Mood { Good, Idle, Doubtful, Bad };
    struct Chip {
        QString text;
        Mood mood;

        bool operator==(const Chip&) const = default;
    };

    void setChips(std::vector<Chip> chips);

    std::vector<Chip> m_chips;
};

} // namespace fadescope
