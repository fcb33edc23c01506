// PL/pgSQL cannot ask whether COMMIT would fail, nor catch it when it does.
#include "pg/guard.h"

namespace gridsettle::pg {

SQL_FUNCTION(may_commit) {
    return BoolGetDatum(SPI_inside_nonatomic_context());
}

}  // namespace gridsettle::pg
