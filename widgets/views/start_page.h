#pragma once

#include <QWidget>

class QVBoxLayout;

namespace fadescope {

/// What the window offers while nothing is open.
class StartPage : public QWidget {
    Q_OBJECT

public:
    struct Demo {
        /// As `demo:NAME` and --view take them.
        QString source;
        QString view;
        QString title;
        QString description;
    };

    StartPage();

    static std::vector<Demo> demos();
    /// What needs no source of the user's.
    static std::vector<Demo> tools();
    /// `lastWorkspace` is empty where there is none.
    void setRecentFiles(const QStringList& paths, const QString& lastWorkspace);

signals:
    void openRequested();
    void liveRequested();
    void demoChosen(const fadescope::StartPage::Demo& demo);
    void recentFileChosen(const QString& path);

private:
    QLayout* newBanner();
    QLayout* newCards(const std::vector<Demo>& offers, int lines);

    QWidget* m_recentHeading;
    QVBoxLayout* m_recentFiles;
};

} // namespace fadescope
