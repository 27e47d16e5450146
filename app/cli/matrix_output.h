#pragma once

#include "app/options/matrix_options.h"

namespace fadescope {

/// What `matrix` and `sounding measure` do with a matrix.
class MatrixOutput {
    Q_DECLARE_TR_FUNCTIONS(MatrixOutput)

public:
    void addTo(CLI::App& command);
    /// `inputs` are not to be overwritten. Throws Failure.
    void write(interference::MatrixSource source, std::span<const Path> inputs) const;

    interference::MatrixSettings settings;
    bool wantsJson = false;

private:
    std::vector<int> sendersAmong(const interference::Stations& network) const;
    static void print(const interference::SharedMatrix& report);

    std::optional<Path> m_pairsPath;
    std::optional<Path> m_squarePath;
    QString m_senders = "bases";
};

} // namespace fadescope
