#pragma once

#include "widgets/plots/plot.h"

namespace fadescope {

/// The distribution of the envelope on a logarithmic scale of probability, beside Rayleigh's.
class ProbabilityPlot : public Plot {
    Q_OBJECT

public:
    enum class Kind {
        /// How often the level is below a value: fades.
        Rayleigh,
        /// How often it is above: peaks.
        Ccdf,
    };

    explicit ProbabilityPlot(Kind kind);

    Table table() const override;

protected:
    void snapshotChanged(const Snapshot* previous) override;
    Caption refresh() override;
    QString cursorText(QPointF value) const override;

private:
    const ProbabilityCurve& curve() const;

    Kind m_kind;
};

} // namespace fadescope
