// The general way: rows go to a temporary table, and the functions of sql/store/loading/ compare them with
// what is stored.
#pragma once

#include "import/loading/dataset_load.h"

namespace gridsettle::loaders {

class StagedLoad {
public:
    // Reads the dataset's files.
    StagedLoad(LoadContext& context, DatasetLoad& load);

    // For --replace. Rows that refer to others must go before those do.
    void remove_absent_rows();
    // Rows that others refer to must be written before those are.
    void write();

private:
    void add_faults(const std::string& call, const Values& arguments);
    std::string problem_of(const ResultRow& fault, const Layout& layout) const;
    void remove_blank_hours();
    void check_files_together();
    void write_proposed();
    void name_all_files();

    LoadContext& context_;
    DatasetLoad& load_;
    std::string file_names_;
    std::string supplied_columns_;
    std::int64_t key_count_ = 0;
    bool has_repeats_ = false;
};

}  // namespace gridsettle::loaders
