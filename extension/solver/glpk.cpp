#include "solver/glpk.h"

#include <glpk.h>

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <exception>
#include <stdexcept>

namespace gridsettle {
namespace {

// GLPK leaves by longjmp when it fails, so everything that needs a destructor lives here, above the setjmp.
struct GlpkRun {
    const LinearProgram& program;
    int most_nodes;
    Poll poll;
    bool is_strict;
    std::vector<int> rows{0};  // GLPK's arrays begin at 1
    std::vector<int> columns{0};
    std::vector<double> coefficients{0};
    std::vector<double> solution{};
    bool is_solved = false;
    bool is_optimal = false;
    std::optional<double> lower_bound{};
    std::exception_ptr interruption{};
    std::jmp_buf on_error{};

    bool is_interrupted() noexcept {
        try {
            poll();
        } catch (...) {
            interruption = std::current_exception();
        }
        return interruption != nullptr;
    }
};

glp_prob* load_problem(const GlpkRun& run) {
    glp_prob* problem = glp_create_prob();
    glp_add_cols(problem, static_cast<int>(run.program.variables.size()));
    glp_add_rows(problem, static_cast<int>(run.program.constraints.size()));
    for (int column = 1; const LinearProgram::Variable& variable : run.program.variables) {
        glp_set_obj_coef(problem, column, variable.cost);
        glp_set_col_bnds(problem, column, variable.most > 0 ? GLP_DB : GLP_FX, 0, variable.most);
        glp_set_col_kind(problem, column++, variable.is_whole ? GLP_IV : GLP_CV);
    }
    for (int row = 1; const LinearProgram::Constraint& constraint : run.program.constraints) {
        glp_set_row_bnds(problem, row++, constraint.is_equality ? GLP_FX : GLP_LO, constraint.at_least, 0);
    }
    glp_load_matrix(problem, static_cast<int>(run.rows.size()) - 1, run.rows.data(), run.columns.data(),
                    run.coefficients.data());
    return problem;
}

// The simplex has no callback, so it runs in short stretches.
bool solve_relaxation(glp_prob* problem, GlpkRun& run) {
    constexpr int most_stretches = 200;
    glp_smcp options;
    glp_init_smcp(&options);
    options.msg_lev = GLP_MSG_OFF;
    options.it_lim = 200;
    int outcome = GLP_EITLIM;
    for (int stretch = 0; outcome == GLP_EITLIM && stretch < most_stretches && !run.is_interrupted();
         ++stretch) {
        outcome = glp_simplex(problem, &options);
    }
    return outcome == 0 && glp_get_status(problem) == GLP_OPT;
}

void watch_branching(glp_tree* tree, void* context) {
    auto& run = *static_cast<GlpkRun*>(context);
    int nodes = 0;
    glp_ios_tree_size(tree, nullptr, nullptr, &nodes);
    if (run.is_strict && glp_ios_reason(tree) == GLP_ISELECT) {
        const double bound = glp_ios_node_bound(tree, glp_ios_best_node(tree));
        run.lower_bound = std::max(bound, run.lower_bound.value_or(bound));
    }
    if (nodes > run.most_nodes || run.interruption || run.is_interrupted()) {
        glp_ios_terminate(tree);
    }
}

void solve_problem(GlpkRun& run) {
    glp_prob* problem = load_problem(run);
    if (run.is_strict) {
        glp_scale_prob(problem, GLP_SF_GM | GLP_SF_EQ | GLP_SF_2N);
    }
    if (solve_relaxation(problem, run)) {
        run.lower_bound = glp_get_obj_val(problem);
        glp_iocp options;
        glp_init_iocp(&options);
        options.msg_lev = GLP_MSG_OFF;
        options.br_tech = GLP_BR_MFV;
        if (run.is_strict) {
            options.br_tech = GLP_BR_PCH;
            options.tol_int = 1e-9;
            options.tol_obj = glpk_cost_tolerance;
        }
        options.cb_func = watch_branching;
        options.cb_info = &run;
        glp_intopt(problem, &options);
        run.is_optimal = glp_mip_status(problem) == GLP_OPT;
        run.is_solved = run.is_optimal || glp_mip_status(problem) == GLP_FEAS;
        if (run.is_optimal) {
            run.lower_bound = glp_mip_obj_val(problem);
        }
        for (int column = 1; double& value : run.solution) {
            value = glp_mip_col_val(problem, column++);
        }
    }
    glp_delete_prob(problem);
}

bool survives_glpk(GlpkRun& run) {
    if (setjmp(run.on_error) != 0) {
        glp_free_env();
        return false;
    }
    glp_term_hook([](void*, const char*) { return 1; }, nullptr);
    glp_error_hook([](void* context) { std::longjmp(static_cast<GlpkRun*>(context)->on_error, 1); }, &run);
    solve_problem(run);
    // Another extension may use the same GLPK.
    glp_error_hook(nullptr, nullptr);
    glp_term_hook(nullptr, nullptr);
    return true;
}

}  // namespace

BoundedSolution solve_with_glpk(const LinearProgram& program, int most_nodes, Poll poll, bool is_strict) {
    // GLPK would report such a problem as solved.
    if (std::ranges::any_of(program.variables,
                            [](const auto& variable) { return !std::isfinite(variable.cost); })) {
        throw std::runtime_error("the solver was given a cost that is not a number");
    }
    GlpkRun run{program, most_nodes, poll, is_strict};
    run.solution.resize(program.variables.size());
    for (int row = 1; const LinearProgram::Constraint& constraint : program.constraints) {
        for (const LinearProgram::Coefficient& coefficient : constraint.coefficients) {
            run.rows.push_back(row);
            run.columns.push_back(static_cast<int>(coefficient.variable) + 1);
            run.coefficients.push_back(coefficient.value);
        }
        ++row;
    }
    const bool survived = survives_glpk(run);
    if (run.interruption) {
        std::rethrow_exception(run.interruption);
    }
    if (!survived) {
        throw std::runtime_error("the solver GLPK failed");
    }
    return {run.is_solved ? std::optional(run.solution) : std::nullopt, run.is_optimal, run.lower_bound};
}

}  // namespace gridsettle
