#pragma once

#include "core/engine/planning/worksheet.h"
#include "widgets/result_widget.h"

class QTextBrowser;
class QTreeWidget;

namespace fadescope {

/// A worksheet's answers. The pane that goes with it shows how the chosen one was worked out.
class AnswerList : public ResultWidget {
    Q_OBJECT

public:
    AnswerList();

    QWidget* workingPane() const;
    /// The same answer stays chosen, if there still is one of its key.
    void setAnswers(std::vector<Answer> answers);

    Table table() const override;
    bool hasData() const override { return !m_answers.empty(); }
    void copyToClipboard() override;

protected:
    void snapshotChanged(const Snapshot* /*previous*/) override {}
    void changeEvent(QEvent* event) override;

private:
    void showWorking();

    std::vector<Answer> m_answers;
    QTreeWidget* m_list;
    QTextBrowser* m_working;
    QString m_shownWorking;
};

} // namespace fadescope
