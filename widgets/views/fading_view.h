#pragma once

#include "widgets/views/view.h"

namespace fadescope {

/// The envelope's distribution beside Rayleigh's, and the envelope over time.
class FadingView : public View {
    Q_OBJECT

public:
    FadingView();
};

} // namespace fadescope
