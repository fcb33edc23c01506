#include "pg/reconciling/reconciled_rows.h"

namespace gridsettle::pg {
namespace {

// An empty text is NULL.
struct ReconciledRow {
    std::string_view kind;
    std::string_view status{};
    analysis::Key key{};
    std::string_view label{};
    std::string_view unit = "Rial";
    std::optional<Quantity> theirs{};
    std::optional<Quantity> ours{};
    std::optional<Quantity> difference{};
    std::optional<Quantity> unexplained{};
    std::optional<Quantity> claim{};
    bool is_disputed = true;
    bool is_first_departure = false;
    std::string_view cause{};
    std::string note{};
    std::string grounds{};
    std::optional<analysis::Origin> origin{};

    static Number cell(const std::optional<Quantity>& number) { return without_trailing_zeros(number, 18); }

    void write_to(ResultRows& rows) const {
        rows.add(kind, null_if_empty(status), null_if_empty(key.bill), null_if_empty(key.party.kind),
                 key.party.code, key.reference, key.hour ? std::optional(Date{key.hour->day}) : std::nullopt,
                 key.hour ? std::optional(key.hour->hour) : std::nullopt, null_if_empty(key.part),
                 null_if_empty(key.name), null_if_empty(label), null_if_empty(unit), cell(theirs), cell(ours),
                 cell(difference), cell(unexplained), cell(claim), is_disputed, is_first_departure,
                 null_if_empty(cause), null_if_empty(note), null_if_empty(grounds),
                 origin ? null_if_empty(origin->file) : std::nullopt,
                 origin ? std::optional(origin->line) : std::nullopt);
    }
};

}  // namespace

void write_reconciled(ResultRows& rows, const std::vector<analysis::ReconciledLine>& lines,
                      const std::vector<analysis::Effect>& effects, Language language) {
    std::map<analysis::Key, const analysis::Effect*> effects_on;
    for (const analysis::Effect& effect : effects) {
        effects_on.emplace(effect.key, &effect);
    }
    for (const analysis::ReconciledLine& line : lines) {
        ReconciledRow row{
            .kind = line.role == analysis::Role::total ? "total" : "line",
            .status = name_of(line.status),
            .key = line.key.named(line.item()),
            .label = line.label(language),
            .theirs = line.to,
            .ours = line.from,
            .difference = line.from || departs(line.status) || line.status == analysis::Status::agrees
                              ? std::optional(line.difference())
                              : std::nullopt,
            .claim = line.claim(),
            .is_disputed = departs(line.status),
            .is_first_departure = line.is_first_departure};
        if (line.stated != nullptr) {
            row.origin = {"", line.stated->source_line};
        }
        if (line.cause) {
            row.cause = line.cause->kind->code;
            row.note = line.cause->note(language);
            row.grounds = line.cause->kind->is_ground ? line.cause->finding(language) : "";
        }
        if (!line.unchecked_tax.is_zero()) {
            row.grounds =
                worded(analysis::cause::tax_on_unchecked.finding, {{"amount", line.unchecked_tax}}, language);
        }
        const auto effect = effects_on.find(row.key);
        if (effect != effects_on.end() && effect->second->line_difference &&
            (!line.cause || line.cause->kind == &analysis::cause::follows)) {
            row.cause = effect->second->cause();
            row.note = effect->second->note(language);
        }
        row.write_to(rows);
    }
}

void write_reconciled(ResultRows& rows, const analysis::ReconciledFigure& figure, Language language) {
    const Figure& declared = *figure.declared->figure;
    // The difference is that of the two values as they are shown.
    analysis::Compared shown = figure;
    for (std::optional<Quantity>* side : {&shown.from, &shown.to}) {
        if (*side && (*side)->is_known()) {
            *side = (*side)->value().rounded(declared.decimals);
        }
    }
    ReconciledRow{.kind = figure.is_hourly_cost() ? "hour" : "quantity",
                  .status = name_of(figure.status),
                  .key = figure.key,
                  .label = in_language(declared.label, language),
                  .unit = declared.unit,
                  .theirs = shown.to,
                  .ours = shown.from,
                  .difference = shown.difference(),
                  .is_disputed = figure.is_disputed,
                  .origin = figure.origin}
        .write_to(rows);
}

void write_reconciled(ResultRows& rows, const analysis::Effect& effect, const Term& item,
                      bool has_published_averages, Language language) {
    const bool needs_caveat = has_published_averages && !effect.is_of_hours;
    ReconciledRow{.kind = "effect",
                  .status = effect.line_difference ? name_of(analysis::Status::differs) : "",
                  .key = effect.key,
                  .label = in_language(item.label, language),
                  .difference = effect.amount,
                  .unexplained = effect.unexplained(),
                  .cause = effect.cause(),
                  .note = effect.note(language),
                  .grounds = needs_caveat ? worded(analysis::effect::published_averages, {}, language) : ""}
        .write_to(rows);
}

void write_reconciled(ResultRows& rows, const analysis::DriverEffect& cause) {
    ReconciledRow{.kind = "cause",
                  .key = cause.key.named(""),
                  .label = cause.label,
                  .unit = cause.unit,
                  .theirs = cause.to,
                  .ours = cause.from,
                  .difference = cause.amount,
                  .cause = cause.driver}
        .write_to(rows);
}

void write_reconciled(ResultRows& rows, const std::map<analysis::PartyBill, analysis::Verdict>& verdicts,
                      Language language) {
    std::map<Party, analysis::Verdict> parties;
    for (const auto& [bill, verdict] : verdicts) {
        std::string doubts;
        for (const Words* doubt : verdict.doubts) {
            doubts.append(doubts.empty() ? "" : " ").append(in_language(*doubt, language));
        }
        ReconciledRow{
            .kind = "verdict",
            .status = name_of(verdict.status),
            .key = {bill.first, bill.second, "", ""},
            .theirs = verdict.theirs,
            .ours = verdict.ours,
            .difference = verdict.theirs && verdict.ours ? *verdict.theirs - *verdict.ours : verdict.claim,
            .claim = verdict.claim,
            .is_disputed = departs(verdict.status),
            .note = doubts,
            .grounds = doubts}
            .write_to(rows);
        analysis::Verdict& of_party = parties[bill.first];
        of_party.status = std::max(of_party.status, verdict.status);
        of_party.claim += verdict.claim;
        of_party.explained += verdict.explained;
    }
    for (const auto& [party, verdict] : parties) {
        ReconciledRow{.kind = "claim",
                      .status = name_of(verdict.status),
                      .key = {party, "", "", ""},
                      .unexplained = verdict.claim - verdict.explained,
                      .claim = verdict.claim,
                      .is_disputed = departs(verdict.status)}
            .write_to(rows);
    }
}

}  // namespace gridsettle::pg
